import { open, type FileHandle } from "node:fs/promises";
import type { Readable } from "node:stream";
import { fileError } from "../errors.js";
import { isStandard, type Io } from "./streams.js";

const CHUNK_BYTES = 131_072;

/** A file or standard input, read once from the start. */
export class Input implements AsyncIterable<Buffer> {
  /** The bytes read so far. */
  position = 0;
  readonly name: string;
  /** Known for a regular file only. */
  readonly size: number | undefined;
  readonly #stream: Readable;
  readonly #file: FileHandle | undefined;

  constructor(name: string, stream: Readable, file?: FileHandle, size?: number) {
    this.name = name;
    this.size = size;
    this.#stream = stream;
    this.#file = file;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of this.#stream as AsyncIterable<Buffer>) {
        this.position += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw fileError(`read ${this.name}`, error);
    }
  }

  /** The last `count` bytes of a regular file, ahead of their turn. */
  async peekEnd(count: number): Promise<Buffer | undefined> {
    if (!this.#file || !this.size || this.size < count) return undefined;
    return (await this.#file.read(Buffer.alloc(count), 0, count, this.size - count)).buffer;
  }

  async close(): Promise<void> {
    this.#stream.destroy();
    await this.#file?.close();
  }
}

/** Opens an input for `use`, and closes it after, so that an open pipe cannot keep us waiting. */
export async function withInput<T>(
  io: Io,
  path: string | undefined,
  use: (input: Input) => Promise<T>,
): Promise<T> {
  const input = isStandard(path) ? new Input("standard input", io.stdin) : await openFile(path);
  try {
    return await use(input);
  } finally {
    await input.close();
  }
}

async function openFile(path: string): Promise<Input> {
  try {
    const file = await open(path);
    const stats = await file.stat();
    const stream = file.createReadStream({ highWaterMark: CHUNK_BYTES, autoClose: false });
    return new Input(path, stream, file, stats.isFile() ? stats.size : undefined);
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}
