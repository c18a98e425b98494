import { DecodeError, type Bits, type Code } from "@enumerant/core";
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { crc32 } from "node:zlib";
import { DataError } from "../errors.js";
import type { Chunks } from "../io/output.js";

/** The length and CRC-32 of the data that went by. */
export class Tally {
  bytes = 0;
  checksum = 0;

  async *of(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      // zlib takes an empty buffer as a request for the starting value.
      if (chunk.length > 0) this.checksum = crc32(chunk, this.checksum);
      this.bytes += chunk.length;
      yield chunk;
    }
  }

  equals(other: Pick<Tally, "bytes" | "checksum">): boolean {
    return this.bytes === other.bytes && this.checksum === other.checksum;
  }
}

export function encodeStream(code: Code, data: AsyncIterable<Uint8Array>): AsyncIterable<Bits> {
  return through(data, code.encoder());
}

export async function* decodeStream(
  code: Code,
  channel: AsyncIterable<Bits>,
): AsyncGenerator<Uint8Array> {
  try {
    yield* through(channel, code.decoder());
  } catch (error) {
    throw error instanceof DecodeError ? new DataError(`damaged at ${error.message}`) : error;
  }
}

/** Runs a stream to its end, for its checks alone. */
export async function drain(chunks: Chunks): Promise<void> {
  await pipeline(chunks, new Writable({ write: (_chunk, _encoding, done) => done() }));
}

function through<In, Out>(
  source: AsyncIterable<In>,
  transform: TransformStream<In, Out>,
): AsyncIterable<Out> {
  const items = source[Symbol.asyncIterator]();
  // With no cancel step, a failure downstream need not wait for a read from an open pipe.
  const readable = new ReadableStream<In>({
    async pull(controller) {
      const next = await items.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
  });
  return readable.pipeThrough(transform);
}
