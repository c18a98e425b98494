import { BitReader } from "./bit-reader.js";
import { BitWriter } from "./bit-writer.js";

/** A constant-weight code on block values. `ones` holds a word's ascending positions. */
export interface ValueKernel {
  readonly dataBits: number;
  /** Fills `ones` for `0 <= value < 2^dataBits`. */
  fromValue(value: bigint, ones: Uint32Array): void;
  /** Undoes `fromValue`. Any other word gives -1 or a value of more than `dataBits` bits. */
  toValue(ones: Uint32Array): bigint;
}

/** A constant-weight code on data bits, whose words may carry different numbers of them. */
export interface BitKernel {
  /** The fewest bits that a word carries. Only the block forms ask, so it may be found late. */
  readonly dataBits: number;
  /** The bits that a word carries on average, for uniform data. It too may be found late. */
  readonly meanBits: number;
  /** No word carries more bits than this. */
  readonly dataWindow: number;
  fromData(data: BitReader, ones: Uint32Array): void;
  /** Undoes `fromData`, and returns `false` for any other word. */
  toData(ones: Uint32Array, data: BitWriter): boolean;
}

/** Every word carries one block value. */
export function onBits(kernel: ValueKernel): BitKernel {
  const { dataBits } = kernel;
  const end = 1n << BigInt(dataBits);
  return {
    dataBits,
    meanBits: dataBits,
    dataWindow: dataBits,
    fromData: (data, ones) => kernel.fromValue(data.readBigint(dataBits), ones),
    toData(ones, data) {
      const value = kernel.toValue(ones);
      if (value < 0n || value >= end) return false;
      data.writeBigint(value, dataBits);
      return true;
    },
  };
}

/** A block value stands for its bits followed by zeros. */
export function onValues(kernel: BitKernel): ValueKernel {
  const { dataBits } = kernel;
  const data = new BitWriter();
  return {
    dataBits,
    fromValue(value, ones) {
      data.clear();
      data.writeBigint(value, dataBits);
      kernel.fromData(new BitReader(data.bytes, dataBits), ones);
    },
    toValue(ones) {
      data.clear();
      if (!kernel.toData(ones, data) || !data.trimZeros(dataBits)) return -1n;
      return new BitReader(data.bytes, dataBits).readBigint(dataBits);
    },
  };
}
