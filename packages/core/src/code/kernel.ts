import type { BitReader } from "./bit-reader.js";
import type { BitWriter } from "./bit-writer.js";

/** All that a code has to write: one word each way. `createCode` adds framing and streams. */
export interface CodeKernel {
  readonly rate: number;
  /** The most data bits that encoding one word can look at. */
  readonly dataWindow: number;
  /** The most channel bits that decoding one word can look at, look-ahead included. */
  readonly channelWindow: number;
  /** Starts a stream. Whatever crosses the joins between words lives in the result. */
  encoder(): WordCoder;
  decoder(): WordCoder;
}

export type WordKernel = Omit<CodeKernel, "rate">;

/** One direction of one stream. */
export interface WordCoder {
  /**
   * Moves one word from `input` to `output`, reading at least one bit. A full window of input is
   * there unless the stream has ended, and then the missing bits read as zeros.
   *
   * A decoder throws a `DecodeError`, with no position, for any word that the encoder could not
   * have emitted here; `start` is that position. A decoder that read past the end is reported as
   * truncated, whatever it did or threw.
   */
  word(input: BitReader, output: BitWriter, start: number): void;
  /** After the last word: an encoder writes what it held back, a decoder checks its last state. */
  finish?(output: BitWriter): void;
}
