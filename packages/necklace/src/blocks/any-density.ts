import { countClasses, repeatsOf } from "../divisors.js";
import type { Shape } from "../shape.js";
import type { BlockCounter } from "./counter.js";

/** Counts over any alphabet with no fixed density, in O(n^2) big steps. */
export function anyDensityCounter({ n, q, aperiodic }: Shape): BlockCounter {
  const repeats = repeatsOf(n, 0, aperiodic);
  /** For each length below n, the rows of blocks that long. */
  const rows = new Array<bigint>(n).fill(1n);
  return {
    above(word, length) {
      const lengths: number[] = [];
      const counts: bigint[] = [];
      for (let i = 0; i < length; i++) {
        if (word[i] === q - 1) continue;
        lengths.push(i + 1);
        counts.push(BigInt(q - 1 - word[i]));
      }
      for (let total = 1; total < n; total++) {
        let sum = 0n;
        for (let b = 0; b < lengths.length && lengths[b] <= total; b++) {
          sum += q === 2 ? rows[total - lengths[b]] : counts[b] * rows[total - lengths[b]];
        }
        rows[total] = sum;
      }
      // A word can start at any place of the block that covers its first symbol.
      return countClasses(repeats, n, (copies) => {
        const total = n / copies;
        let sum = 0n;
        for (let b = 0; b < lengths.length && lengths[b] <= total; b++) {
          sum += BigInt(lengths[b]) * counts[b] * rows[total - lengths[b]];
        }
        return sum;
      });
    },
    completions: (length) => rows[n - length],
  };
}
