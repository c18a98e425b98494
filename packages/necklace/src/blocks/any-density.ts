import { numberToBigint, NUMBER_TIER_SIZE } from "@enumerant/core/kit";
import { countClasses, repeatsOf } from "../divisors.js";
import type { Shape } from "../shape.js";
import type { BlockCounter } from "./counter.js";

/** For each length, how many rows of blocks are that long. */
interface Rows {
  /** Rebuilds the table, and returns a count of the words of a length that are circles of blocks. */
  fill(word: Uint32Array, length: number): (total: number) => bigint;
  at(total: number): bigint;
}

/**
 * Counts over any alphabet with no fixed density, in O(n^2) steps. Place i gives one block of
 * length i + 1 for each larger symbol, and a circle can start at any place of its first block.
 */
export function anyDensityCounter({ n, q, aperiodic }: Shape): BlockCounter {
  const repeats = repeatsOf(n, 0, aperiodic);
  const small = BigInt(q) ** BigInt(n) <= NUMBER_TIER_SIZE;
  const rows = (small ? rowsInNumbers : rowsInBigints)(n, q - 1);
  return {
    above(word, length) {
      const circles = rows.fill(word, length);
      return countClasses(repeats, n, (copies) => circles(n / copies));
    },
    completions: (length) => rows.at(n - length),
  };
}

function rowsInNumbers(n: number, top: number): Rows {
  const rows = new Float64Array(n).fill(1);
  return {
    at: (total) => numberToBigint(rows[total]),
    fill(word, length) {
      // The weight of a block is 1 in a row, and its length as the first of a circle.
      function sum(total: number, perPlace: number): number {
        let result = 0;
        for (let i = Math.min(length, total) - 1; i >= 0; i--) {
          result += (1 + i * perPlace) * (top - word[i]) * rows[total - 1 - i];
        }
        return result;
      }
      for (let total = 1; total < n; total++) rows[total] = sum(total, 0);
      return (total) => numberToBigint(sum(total, 1));
    },
  };
}

function rowsInBigints(n: number, top: number): Rows {
  const rows = new Array<bigint>(n).fill(1n);
  return {
    at: (total) => rows[total],
    fill(word, length) {
      const lengths: number[] = [];
      for (let i = 0; i < length; i++) if (word[i] < top) lengths.push(i + 1);
      function sum(total: number, weights: readonly bigint[] | undefined): bigint {
        let result = 0n;
        for (let b = 0; b < lengths.length && lengths[b] <= total; b++) {
          const rest = rows[total - lengths[b]];
          result += weights ? weights[b] * rest : rest;
        }
        return result;
      }
      const counts = lengths.map((each) => numberToBigint(top - word[each - 1]));
      // A binary word has one block of each length, which saves multiplying.
      for (let total = 1; total < n; total++)
        rows[total] = sum(total, top > 1 ? counts : undefined);
      const starts = counts.map((count, b) => count * numberToBigint(lengths[b]));
      return (total) => sum(total, starts);
    },
  };
}
