import { bigintToNumber } from "@enumerant/core/kit";
import type { RunRange } from "../checks.js";
import { Compositions } from "./compositions.js";
import { totalsOf, type RunWords } from "./run-words.js";

/**
 * Words of whole runs, as Paluncic, Maharaj and Ferreira number their suffixes: the fewest runs
 * first, then by ascending run lengths. A `stride` of 2 keeps those with an even number of runs.
 */
export class Suffixes implements RunWords {
  readonly #shortest: number;
  readonly #stride: number;
  readonly #compositions: Compositions;

  constructor(range: RunRange, stride: 1 | 2 = 1) {
    this.#shortest = range.shortest;
    this.#stride = stride;
    this.#compositions = new Compositions(range);
  }

  count(plus: number, minus: number): bigint {
    return this.#withFewerRuns(plus, minus, 2 * (Math.min(plus, minus) / this.#shortest + 1));
  }

  unrank(plus: number, minus: number, index: number): number[] {
    const passes = (count: bigint): boolean => {
      const words = bigintToNumber(count);
      if (index < words) return false;
      index -= words;
      return true;
    };
    let left = 0;
    while (passes(this.#with(plus, minus, left))) left += this.#stride;
    const runs: number[] = [];
    while (left-- > 0) {
      let run = this.#shortest;
      while (passes(this.#with(minus, plus - run, left))) run++;
      runs.push(run);
      [plus, minus] = [minus, plus - run];
    }
    return runs;
  }

  rank(runs: readonly number[]): number {
    let [plus, minus] = totalsOf(runs);
    let index = this.#withFewerRuns(plus, minus, runs.length);
    for (const [i, run] of runs.entries()) {
      for (let shorter = this.#shortest; shorter < run; shorter++) {
        index += this.#with(minus, plus - shorter, runs.length - 1 - i);
      }
      [plus, minus] = [minus, plus - run];
    }
    return Number(index);
  }

  #with(plus: number, minus: number, runs: number): bigint {
    const compositions = this.#compositions;
    return compositions.count(plus, (runs + 1) >> 1) * compositions.count(minus, runs >> 1);
  }

  #withFewerRuns(plus: number, minus: number, end: number): bigint {
    let count = 0n;
    for (let runs = 0; runs < end; runs += this.#stride) count += this.#with(plus, minus, runs);
    return count;
  }
}
