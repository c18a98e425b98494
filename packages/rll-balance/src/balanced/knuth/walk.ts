import { popcount, type BitReader, type BitWriter } from "@enumerant/core/kit";

/** For each byte, the last, least and greatest of its eight running sums. Filled on first use. */
const byteSum = /* @__PURE__ */ new Int8Array(256);
const byteLow = /* @__PURE__ */ new Int8Array(256);
const byteHigh = /* @__PURE__ */ new Int8Array(256);

function fillByteTables(): void {
  for (let byte = 0; byte < 256; byte++) {
    const sums = Array.from({ length: 8 }, (_, i) => 2 * popcount(byte >> (7 - i)) - i - 1);
    byteSum[byte] = sums[7];
    byteLow[byte] = Math.min(...sums);
    byteHigh[byte] = Math.max(...sums);
  }
}

/** Whether the running sum's range takes in the 0 that it starts from, before any bit. */
export type Origin = "counted" | "left out";

/**
 * A word of `m` bits as a walk that goes up at a 1 and down at a 0. Searches pass over 32 bits or
 * 8 at a step, and look at single bits only in the byte where they end.
 */
export class Walk {
  readonly #m: number;
  readonly #words: Int32Array;
  /** The range that the latest `#scan` covered. */
  #width = 0;

  constructor(m: number) {
    if (byteSum[0] === 0) fillByteTables();
    this.#m = m;
    this.#words = new Int32Array((m >>> 5) + 1);
  }

  /** Takes the next `m` bits, and returns their ones less their zeros. */
  load(input: BitReader): number {
    const words = this.#words;
    const last = words.length - 1;
    const start = input.position;
    let ones = 0;
    for (let i = 0; i < last; i++) {
      const word = input.wordAt(start + 32 * i);
      words[i] = word;
      ones += popcount(word);
    }
    words[last] = (this.#m & 31) === 0 ? 0 : input.wordAt(start + 32 * last) & topBits(this.#m);
    input.position = start + this.#m;
    return 2 * (ones + popcount(words[last])) - this.#m;
  }

  /** Writes the word with its first `count` bits inverted. */
  store(output: BitWriter, count: number): void {
    const words = this.#words;
    const last = words.length - 1;
    const edge = count >>> 5;
    for (let i = 0; i < edge; i++) words[i] = ~words[i];
    words[edge] ^= topBits(count);
    for (let i = 0; i < last; i++) output.write(words[i], 32);
    const rest = this.#m & 31;
    if (rest > 0) output.write(words[last] >>> (32 - rest), rest);
  }

  /** The running sum after `count` bits. */
  heightAt(count: number): number {
    const words = this.#words;
    const edge = count >>> 5;
    let ones = popcount(words[edge] & topBits(count));
    for (let i = 0; i < edge; i++) ones += popcount(words[i]);
    return 2 * ones - count;
  }

  /** The fewest bits, at least one, after which the sum is `height`. It must get there. */
  firstAt(height: number): number {
    const words = this.#words;
    let gap = height;
    for (let i = 0; ; i++) {
      const word = words[i];
      if (gap > 32 || gap < -32) {
        gap -= 2 * popcount(word) - 32;
        continue;
      }
      for (let shift = 24; shift >= 0; shift -= 8) {
        const byte = (word >>> shift) & 255;
        // One test of a sign, since which of two comparisons fails is a coin toss.
        if (((gap - byteLow[byte]) | (byteHigh[byte] - gap)) >= 0) {
          let position = 32 * i + 24 - shift;
          do gap -= this.#step(position++);
          while (gap !== 0);
          return position;
        }
        gap -= byteSum[byte];
      }
    }
  }

  /** The greatest running sum less the least, over the first `count` bits. */
  widthAt(count: number, origin: Origin): number {
    this.#scan(count, this.#m + 1, origin);
    return this.#width;
  }

  /** The fewest bits, at least one, over which `widthAt` is `width`; 0 if there are none. */
  firstOfWidth(width: number, origin: Origin): number {
    const count = this.#scan(this.#m, width, origin);
    return this.#width === width ? count : 0;
  }

  /** Walks until `end` bits or a range of `goal`, and returns the bits that it took. */
  #scan(end: number, goal: number, origin: Origin): number {
    const words = this.#words;
    let low = origin === "counted" ? 0 : this.#step(0);
    let high = low;
    let sum = 0;
    let position = 0;
    for (; position + 8 < end; position += 8) {
      const byte = (words[position >>> 5] >>> (~position & 24)) & 255;
      const lower = low + negativePart(sum + byteLow[byte] - low);
      const higher = high - negativePart(high - sum - byteHigh[byte]);
      if (higher - lower >= goal) break;
      low = lower;
      high = higher;
      sum += byteSum[byte];
    }
    do {
      sum += this.#step(position++);
      low += negativePart(sum - low);
      high -= negativePart(high - sum);
    } while (position < end && high - low < goal);
    this.#width = high - low;
    return position;
  }

  #step(position: number): number {
    return 2 * ((this.#words[position >>> 5] >>> ~position) & 1) - 1;
  }
}

/** A mask of the first `count % 32` bits of a word. */
function topBits(count: number): number {
  return ~(-1 >>> count);
}

/** `Math.min(value, 0)` without a branch, as random data defeats prediction. */
function negativePart(value: number): number {
  return value & (value >> 31);
}
