import { binomial } from "@enumerant/bignum-fast";
import { countClasses, repeatsOf, type Repeat } from "../divisors.js";
import { CountTable } from "./count-table.js";
import type { BlockCounter } from "./counter.js";

/** The blocks that one run of zeros gives: they have `ones` ones, and `from` up to `to` zeros. */
interface Run {
  readonly ones: number;
  readonly from: number;
  readonly to: number;
}

/**
 * Counts binary words with a fixed density. Row e of its table holds, at z, the rows of blocks with
 * e ones and at most z zeros. These running sums take a whole run of zeros in one subtraction, so
 * the cost is ones * zeros * runs, and a long sparse word is cheap.
 */
export class FixedDensityCounter implements BlockCounter {
  readonly #ones: number;
  readonly #zeros: number;
  readonly #repeats: readonly Repeat[];
  readonly #table: CountTable;

  constructor(n: number, ones: number, aperiodic: boolean) {
    this.#ones = ones;
    this.#zeros = n - ones;
    this.#repeats = repeatsOf(n, ones, aperiodic);
    this.#table = new CountTable(ones, this.#zeros + 1, binomial(n - 1, ones - 1));
  }

  get bytes(): number {
    return this.#table.bytes;
  }

  above(word: Uint32Array, length: number): bigint {
    const runs = this.#runsOf(word, length);
    this.#fill(runs);
    // Only the rotations that end in a 1 are counted, and any 1 of the last block can be that one.
    return countClasses(this.#repeats, this.#ones, (copies) => {
      const [ones, zeros] = [this.#ones / copies, this.#zeros / copies];
      let sum = 0n;
      for (const run of runs) {
        sum += BigInt(run.ones) * this.#between(ones - run.ones, zeros - run.to, zeros - run.from);
      }
      return sum;
    });
  }

  completions(length: number, ones: number): bigint {
    const zeros = this.#zeros - (length - ones);
    return this.#between(this.#ones - ones, zeros - 1, zeros);
  }

  #runsOf(word: Uint32Array, length: number): Run[] {
    const runs: Run[] = [];
    for (let i = 0, ones = 1, from = 0; i < length && ones <= this.#ones; i++, ones++) {
      while (i < length && word[i] === 0) i++;
      const to = Math.min(i + 1 - ones, this.#zeros + 1);
      if (to > from) runs.push({ ones, from, to });
      from = to;
    }
    return runs;
  }

  #fill(runs: readonly Run[]): void {
    const table = this.#table;
    table.clear();
    for (let ones = 1; ones < this.#ones; ones++) {
      for (let i = 0; i < runs.length && runs[i].ones <= ones; i++) {
        table.addDifference(ones, ones - runs[i].ones, runs[i].from, runs[i].to);
      }
      table.accumulate(ones);
    }
  }

  /** The rows of blocks with these ones, more zeros than `fewer`, and at most `most`. */
  #between(ones: number, fewer: number, most: number): bigint {
    if (ones < 0 || most < 0) return 0n;
    const all = this.#table.at(ones, most);
    return fewer < 0 ? all : all - this.#table.at(ones, fewer);
  }
}
