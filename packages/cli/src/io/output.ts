import { constants, rmSync, type Stats } from "node:fs";
import { access, open, realpath, rename, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { errorCode, fileError } from "../errors.js";
import { isStandard, type Io } from "./streams.js";

/** Each chunk must be used up before the next is asked for, which may take the same memory. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Throws unless the file at this path is fit to take the place of an existing one. */
export type Verify = (draft: string) => Promise<void>;

/** A name for a stream that is already open. The file behind it is not ours to replace. */
const DESCRIPTOR = /^\/(?:dev\/stderr|(?:dev|proc\/\w+)\/fd\/\d+)$/;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes chunks to a file or standard output, asking for each only when the last is written. */
export async function writeOutput(
  io: Io,
  path: string | undefined,
  chunks: Chunks,
  verify?: Verify,
): Promise<void> {
  try {
    if (isStandard(path)) for await (const chunk of chunks) await write(io.stdout, chunk);
    else await writePath(path, chunks, verify);
  } catch (error) {
    throw fileError(`write ${isStandard(path) ? "standard output" : path}`, error);
  }
}

export function print(io: Io, text: string): Promise<void> {
  return writeOutput(io, undefined, [Buffer.from(text)]);
}

function write(stream: Writable, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(chunk, (error) => (error ? reject(error) : resolve()));
  });
}

async function writePath(path: string, chunks: Chunks, verify?: Verify): Promise<void> {
  if (DESCRIPTOR.test(path)) return writeFile(path, chunks, { flag: "a" });
  const existing = await stat(path).catch((error: unknown) => {
    if (errorCode(error) !== "ENOENT") throw error;
  });
  if (!existing) return writeByDraft(path, chunks);
  // A device or a named pipe must stay what it is.
  if (!existing.isFile()) return writeFile(path, chunks);
  await access(path, constants.W_OK);
  return writeByDraft(await realpath(path), chunks, existing, verify);
}

/** Writes beside the target and renames, so that the target is always the old file or the new. */
async function writeByDraft(
  target: string,
  chunks: Chunks,
  existing?: Stats,
  verify?: Verify,
): Promise<void> {
  const draft = join(dirname(target), `.enumerant-${crypto.randomUUID()}.tmp`);
  const cleanUp = (): void => {
    rmSync(draft, { force: true });
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const file = await open(draft, "wx", existing?.mode);
    try {
      if (existing) await file.chmod(existing.mode);
      await writeFile(file, chunks);
      await file.sync();
    } finally {
      await file.close();
    }
    await verify?.(draft);
    await rename(draft, target);
  } finally {
    cleanUp();
  }
}
