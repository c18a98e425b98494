import type { Readable, Writable } from "node:stream";
import { printable } from "../text/printable.js";

type MaybeTerminal<Stream> = Stream & { readonly isTTY?: boolean };

/** The standard streams of one run. */
export interface Io {
  readonly stdin: MaybeTerminal<Readable>;
  readonly stdout: MaybeTerminal<Writable>;
  readonly stderr: MaybeTerminal<Writable>;
}

/** Writes one line to standard error. It may quote any input, so it is made safe to show. */
export function tell(io: Io, message: string): void {
  io.stderr.write(`${printable(message)}\n`);
}

/** Whether a file flag stands for a standard stream. */
export function isStandard(path: string | undefined): path is undefined {
  return path === undefined || path === "-" || path === "/dev/stdin" || path === "/dev/stdout";
}
