import type { Bits } from "./bits.js";

/** A way to write any bytes as channel bits that obey a constraint. */
export interface Code {
  /** Data bits per channel bit; the mean for a variable-length code. */
  readonly rate: number;
  /** Encodes the data, then a 1, then zeros to the end of the last word. */
  encode(data: Uint8Array): Bits;
  /** Undoes `encode`, and throws a `DecodeError` for anything that `encode` cannot emit. */
  decode(channel: Bits): Uint8Array;
  /** `encode` in constant memory. The bits are the same however the input is cut. */
  encoder(): TransformStream<Uint8Array, Bits>;
  /** `decode` in constant memory. */
  decoder(): TransformStream<Bits, Uint8Array>;
}

/** Words of `n` bits, `w` of them ones, with `0 < w < n`. */
export type WeightSize = { readonly n: number; readonly w: number };

/** A code whose words have `n` bits, `w` of them ones. Its block forms never do `n` bits of work. */
export interface WeightCode extends Code {
  readonly n: number;
  readonly w: number;
  /** The number of bits in a block value. The top one is the first data bit. */
  readonly dataBits: number;
  /** The ascending positions of the ones in the word for `0 <= value < 2^dataBits`. */
  encodeBlock(value: bigint): number[];
  /** Undoes `encodeBlock`, and throws a `DecodeError` for a word that it cannot emit. */
  decodeBlock(positions: ArrayLike<number>): bigint;
}

/** Channel data that the encoder could not have emitted. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** The channel bit where the bad word starts. */
  readonly position: number;
  /** The message without the position. */
  readonly reason: string;

  constructor(reason: string, position = 0) {
    super(`channel bit ${position}: ${reason}`);
    this.position = position;
    this.reason = reason;
  }
}
