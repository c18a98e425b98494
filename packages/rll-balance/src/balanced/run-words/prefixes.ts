import { bigintToNumber } from "@enumerant/core/kit";
import type { RunRange } from "../checks.js";
import { Compositions } from "./compositions.js";
import { totalsOf, type RunWords } from "./run-words.js";

/**
 * Words whose first run has a range of its own and whose last may be cut short, as Immink, Weber
 * and Ferreira number their prefixes: ascending as transitions, which is by descending run lengths.
 */
export class Prefixes implements RunWords {
  readonly #range: RunRange;
  readonly #first: RunRange;
  readonly #whole: Compositions;
  readonly #open: Compositions;
  /** What `#endings` has returned, by its arguments. */
  readonly #known: ((bigint | undefined)[] | undefined)[] = [];

  constructor(range: RunRange, first: RunRange) {
    this.#range = range;
    this.#first = first;
    this.#whole = new Compositions(range);
    this.#open = new Compositions(range, 1);
  }

  count(plus: number, minus: number): bigint {
    return this.#startingFrom(this.#first.shortest, this.#first.longest, plus, minus);
  }

  unrank(plus: number, minus: number, index: number): number[] {
    const runs: number[] = [];
    for (let range = this.#first; plus + minus > 0; range = this.#range) {
      let run = Math.min(range.longest, plus);
      for (; ; run--) {
        const count = bigintToNumber(this.#endings(minus, plus - run));
        if (index < count) break;
        index -= count;
      }
      runs.push(run);
      [plus, minus] = [minus, plus - run];
    }
    return runs;
  }

  rank(runs: readonly number[]): number {
    let [plus, minus] = totalsOf(runs);
    let index = 0n;
    for (const [i, run] of runs.entries()) {
      const { longest } = i > 0 ? this.#range : this.#first;
      index += this.#startingFrom(run + 1, longest, plus, minus);
      [plus, minus] = [minus, plus - run];
    }
    return Number(index);
  }

  #startingFrom(shortest: number, longest: number, plus: number, minus: number): bigint {
    let count = 0n;
    for (let run = Math.min(longest, plus); run >= shortest; run--) {
      count += this.#endings(minus, plus - run);
    }
    return count;
  }

  /** The ways to go on after a run, with `next` symbols left of the next run's level. */
  #endings(next: number, other: number): bigint {
    return ((this.#known[next] ??= [])[other] ??= this.#sumOverRuns(next, other));
  }

  #sumOverRuns(next: number, other: number): bigint {
    let count = 0n;
    for (let pairs = 0; pairs * this.#range.shortest <= next; pairs++) {
      count += this.#whole.count(next, pairs) * this.#open.count(other, pairs);
      count += this.#open.count(next, pairs + 1) * this.#whole.count(other, pairs);
    }
    return count;
  }
}

/** The prefixes of the printed Construction 3, whose first run leaves room for `d` more symbols. */
export function joinablePrefixes(range: RunRange): Prefixes {
  const { shortest, longest } = range;
  return new Prefixes(range, { shortest, longest: longest - shortest + 1 });
}
