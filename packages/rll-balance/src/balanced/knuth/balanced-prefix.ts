import { binomial } from "@enumerant/bignum-fast";
import { popcount } from "@enumerant/core/kit";

/** The least even length that has `count` balanced words. */
export function balancedLength(count: number): number {
  let length = 0;
  for (let words = 1; words < count; length += 2) words = (words * 4 * (length + 1)) / (length + 2);
  return length;
}

/** The shortest balanced words that can name `count` values, in ascending binary order. */
export class BalancedPrefix {
  readonly length: number;
  /** At `32 * places + ones`, the ways to put the ones in the places. */
  readonly #ways: Int32Array;

  constructor(count: number) {
    this.length = balancedLength(count);
    this.#ways = new Int32Array(32 * this.length).map((_, i) => Number(binomial(i >> 5, i & 31)));
  }

  unrank(value: number): number {
    let word = 0;
    for (let place = this.length - 1, ones = this.length >> 1; place >= 0; place--) {
      const smaller = this.#ways[32 * place + ones];
      const one = (smaller - 1 - value) >> 31;
      word |= one & (1 << place);
      value -= one & smaller;
      ones += one;
    }
    return word;
  }

  /** The word's value, or -1 if it is not balanced. */
  rank(word: number): number {
    if (2 * popcount(word) !== this.length) return -1;
    let value = 0;
    for (let ones = 1; word !== 0; word &= word - 1, ones++) {
      value += this.#ways[32 * (31 - Math.clz32(word & -word)) + ones];
    }
    return value;
  }
}
