import type { WeightSize } from "@enumerant/core";
import type { BitReader, BitWriter } from "@enumerant/core/kit";
import { stepFactor, stepSize } from "./step.js";

/** More than the exponents that a step can have. */
const ROW = 24;

/**
 * The gap code with a step of 2^bits. That step seldom changes inside a gap, so most gaps are one
 * Rice code: all their skips, a 1 and the low bits, moved at once. The others take a skip at a time.
 */
export class RiceCoder {
  readonly #n: number;
  /** At `t * ROW + bits`, the fewest zeros at which `t` ones have a step of 2^bits or more. */
  readonly #thresholds: Int32Array;

  constructor({ n, w }: WeightSize) {
    this.#n = n;
    this.#thresholds = new Int32Array((w + 1) * ROW).fill(n);
    for (let t = 1; t <= w; t++) {
      const factor = stepFactor(t);
      for (let bits = 0; 1 << bits <= stepSize(factor, n - w, t, true); bits++) {
        let fewest = n - w;
        for (let stride = 1 << (31 - Math.clz32(fewest)); stride > 0; stride >>= 1) {
          const zeros = fewest - stride;
          if (zeros > 0 && stepSize(factor, zeros, t, true) >= 1 << bits) fewest = zeros;
        }
        this.#thresholds[t * ROW + bits] = fewest;
      }
    }
  }

  fromData(data: BitReader, ones: Uint32Array): void {
    const n = this.#n;
    const w = ones.length;
    let { position } = data;
    for (let t = w, zeros = n - w, bits = 0; t > 0; t--) {
      while (zeros > 0) {
        bits = this.#stepBits(t, zeros, bits);
        const ahead = data.wordAt(position);
        const skips = Math.clz32(ahead);
        const length = skips + 1 + bits;
        if (length <= 32 && zeros - (skips << bits) >= this.#thresholds[t * ROW + bits]) {
          zeros -= ((skips - 1) << bits) + ((ahead >>> (32 - length)) | 0);
          position += length;
          break;
        }
        zeros -= 1 << bits;
        position++;
      }
      ones[w - t] = n - zeros - t;
    }
    data.position = position;
  }

  /** The code is complete, so every word has data. */
  toData(ones: Uint32Array, data: BitWriter): boolean {
    const n = this.#n;
    const w = ones.length;
    for (let t = w, zeros = n - w, bits = 0; t > 0; t--) {
      const after = n - t - ones[w - t];
      while (zeros > 0) {
        bits = this.#stepBits(t, zeros, bits);
        const gap = zeros - after;
        const skips = gap >> bits;
        const length = skips + 1 + bits;
        if (length <= 32 && zeros - (skips << bits) >= this.#thresholds[t * ROW + bits]) {
          data.write(gap - ((skips - 1) << bits), length);
          zeros = after;
          break;
        }
        data.skip(1);
        zeros -= 1 << bits;
      }
    }
    return true;
  }

  /** The exponent of the step, found from the last one. */
  #stepBits(t: number, zeros: number, bits: number): number {
    const thresholds = this.#thresholds;
    while (zeros >= thresholds[t * ROW + bits + 1]) bits++;
    while (zeros < thresholds[t * ROW + bits]) bits--;
    return bits;
  }
}
