// A fixed-precision arithmetic coder on plain numbers, run backwards: data is a point, and a word is
// an interval that holds it. The width is an integer above 2^51 and at most 2^52. A share is rounded
// up and the last outcomes are cut short, so that every point falls in some outcome.
import type { BitReader, BitWriter } from "@enumerant/core/kit";

const REGISTER = 0x10_0000_0000_0000;
const REGISTER_BITS = 52;
const HALF = 0x8_0000_0000_0000;
/** The most bits that are moved at a time, so that they stay a small integer with a carry on top. */
const LONGEST_SHIFT = 29;

/** The doublings that a width can take, at most `LONGEST_SHIFT` of them. */
function shiftFor(width: number): number {
  return Math.min(Math.clz32(((width - 1) / 0x20_0000) | 0) - 1, LONGEST_SHIFT);
}

/** Finds the outcomes whose intervals hold a point. */
export class PointReader {
  #width = REGISTER;
  /** From the low end of the interval up to the point. */
  #offset = 0;
  #unit = 0;
  #end = 0;

  /** The point is the next `count` bits of the data, followed by zeros. */
  start(data: BitReader, count: number): void {
    this.#end = data.position + count;
    this.#width = REGISTER;
    const half = REGISTER_BITS / 2;
    this.#offset = this.#read(data, half) * (1 << half) + this.#read(data, half);
  }

  /** Cuts the interval into `total` shares, and returns the one that holds the point. */
  find(total: number): number {
    this.#unit = Math.ceil(this.#width / total);
    return Math.floor(this.#offset / this.#unit);
  }

  /** Keeps `count` of those shares, from `start` on. */
  narrow(data: BitReader, start: number, count: number): void {
    const passed = this.#unit * start;
    let offset = this.#offset - passed;
    let width = this.#unit * count;
    if (passed + width > this.#width) width = this.#width - passed;
    while (width <= HALF) {
      const shift = shiftFor(width);
      width *= 1 << shift;
      offset = offset * (1 << shift) + this.#read(data, shift);
    }
    this.#offset = offset;
    this.#width = width;
  }

  #read(data: BitReader, count: number): number {
    const left = Math.min(count, this.#end - data.position);
    return data.read(left) << (count - left);
  }
}

/** Narrows an interval to given outcomes, and writes the point that it holds. */
export class PointWriter {
  #width = REGISTER;
  /** The bits of the interval's low end that are not yet written, with a carry above them. */
  #low = 0;
  #end = 0;

  /** The point will be the next `count` bits of the data, followed by zeros. */
  start(data: BitWriter, count: number): void {
    this.#end = data.length + count;
    this.#width = REGISTER;
    this.#low = 0;
  }

  /** Keeps `count` of `total` shares, from `start` on; `false` if they were cut away. */
  narrow(data: BitWriter, start: number, count: number, total: number): boolean {
    const unit = Math.ceil(this.#width / total);
    const passed = unit * start;
    let width = unit * count;
    if (passed + width > this.#width) width = this.#width - passed;
    if (width <= 0) return false;
    let low = this.#low + passed;
    while (width <= HALF) {
      const shift = shiftFor(width);
      width *= 1 << shift;
      low *= 1 << shift;
      const top = (low / REGISTER) | 0;
      low -= top * REGISTER;
      if (top >> shift > 0) carry(data);
      data.write(top & ((1 << shift) - 1), shift);
    }
    this.#low = low;
    this.#width = width;
    return true;
  }

  /** Rounds the interval's high end down to a point; `false` if that lies below the low end. */
  finish(data: BitWriter): boolean {
    let high = this.#low + this.#width - 1;
    if (high >= REGISTER) {
      carry(data);
      high -= REGISTER;
    }
    return high < this.#width && data.trimZeros(this.#end);
  }
}

/** Adds 1 to the bits written so far. The interval stays below 1, so earlier words are safe. */
function carry({ bytes, length }: BitWriter): void {
  let sum = 1 << (-length & 7);
  for (let i = (length - 1) >>> 3; sum > 0; i--, sum >>= 8) bytes[i] = sum += bytes[i];
}
