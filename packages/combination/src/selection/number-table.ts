import type { Digits } from "@enumerant/core";
import type { NumberKernel } from "@enumerant/core/kit";
import { isMirrored, rowsOf, type Selection } from "./selection.js";

/** The most coefficients in a table, so that a row fits 16 bits and the table is quick to build. */
export const MOST_TABLED = 65_536;
/** Guide entries for each row. With this many, nineteen searches in twenty take no step. */
const GUIDES_PER_ROW = 16;

/** Selections of at least one element and at most 2^53 items, by one look-up for each element. */
export function tabledNumbers(selection: Selection, size: number): NumberKernel {
  const { n, k, step, order } = selection;
  const rows = rowsOf(selection);
  const stride = rows + 1;
  const buckets = GUIDES_PER_ROW * rows;
  const mirrored = isMirrored(selection);
  const reflected = order === "revolving-door";
  const backwards = order === "lex";
  /** At `i * stride + row`, C(row + i, i + 1): the `colex` term of element i. */
  const terms = new Float64Array(k * stride);
  /** At `i * (stride - step) + element`, what element i adds to the rank in this order. */
  const weights = new Float64Array(k * stride);
  /** For each element, the lowest row for each of equal ranges of what is left of the rank. */
  const guides = new Uint16Array(k * (buckets + 1));
  const scales = new Float64Array(k);

  for (let i = 0; i < k; i++) {
    const column = terms.subarray(i * stride, (i + 1) * stride);
    for (let row = 1; row <= rows; row++) {
      column[row] = column[row - 1] + (i > 0 ? terms[(i - 1) * stride + row] : 1);
    }
    const sign = (reflected ? (k - i) % 2 === 0 : backwards) ? -1 : 1;
    for (let row = 0; row < rows; row++) {
      const at = mirrored ? (k - i) * stride - 2 - row : i * stride + row;
      weights[at] = sign * (reflected ? column[row + 1] - 1 : column[row]);
    }
    // The search uses this same product, so its rounding cannot pass the right row.
    scales[i] = buckets / column[rows];
    for (let row = 0, bucket = 0; row < rows; row++) {
      const last = ((column[row + 1] - 1) * scales[i]) | 0;
      while (bucket <= last) guides[i * (buckets + 1) + bucket++] = row;
    }
  }
  const origin = backwards ? size - 1 : 0;

  function rankAt(items: Digits, offset: number): number {
    let rank = origin;
    let least = 0;
    for (let i = 0, column = 0; i < k; i++, column += stride - step) {
      const element = items[offset + i];
      if (element < least || element - step * i >= rows) return -1;
      rank += weights[column + element];
      least = element + step;
    }
    return rank;
  }

  function rankArray(item: readonly unknown[]): number {
    let rank = origin;
    let least = 0;
    for (let i = 0, column = 0; i < k; i++, column += stride - step) {
      const element = item[i];
      if (typeof element !== "number" || (element | 0) !== element) return -1;
      if (element < least || element - step * i >= rows) return -1;
      rank += weights[column + element];
      least = element + step;
    }
    return rank;
  }

  function unrankAt(rank: number, out: Digits | number[], offset: number): void {
    let rest = backwards ? origin - rank : rank;
    for (let i = k - 1; i > 0; i--) {
      const column = i * stride;
      let row = guides[i * (buckets + 1) + ((rest * scales[i]) | 0)];
      while (terms[column + row + 1] <= rest) row++;
      rest = reflected ? terms[column + row + 1] - 1 - rest : rest - terms[column + row];
      if (mirrored) out[offset + k - 1 - i] = n - 1 - row - step * i;
      else out[offset + i] = row + step * i;
    }
    if (mirrored) out[offset + k - 1] = n - 1 - (rest | 0);
    else out[offset] = rest | 0;
  }

  const unrank = (rank: number, out: Digits | number[]): void => unrankAt(rank, out, 0);
  return {
    rank: (item) => rankAt(item, 0),
    unrank,
    rankArray,
    unrankArray: unrank,
    rankMany(items, out) {
      const count = items.length / k;
      for (let i = 0; i < count; i++) {
        const rank = rankAt(items, i * k);
        if (rank < 0) return i;
        out[i] = rank;
      }
      return count;
    },
    unrankMany(ranks, out) {
      for (let i = 0; i < ranks.length; i++) {
        const rank = ranks[i];
        if (!(rank >= 0 && rank < size && Math.floor(rank) === rank)) return i;
        unrankAt(rank, out, i * k);
      }
      return ranks.length;
    },
  };
}
