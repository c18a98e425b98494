import type { Digits } from "@enumerant/core";
import type { NumberKernel } from "@enumerant/core/kit";
import { unrankBatch } from "./batch.js";
import { isMirrored, rowsOf, type Selection } from "./selection.js";
import { levelsOf, weightsOf, type Levels, type Weights } from "./tables.js";

/** The most coefficients in a table, so that an element fits 16 bits and tables build quickly. */
export const MOST_TABLED = 65_536;

/** Takes the rank of a batch of one. */
const single = /* @__PURE__ */ new Float64Array(1);

/** Selections of at least one element and at most 2^53 items, by one look-up for each element. */
export function tabledNumbers(selection: Selection, size: number): NumberKernel {
  return { ...ranker(selection, size), ...unranker(selection, size) };
}

// Each loop first copies what it needs into locals, and `| 0` spares it their checks.
function ranker(
  selection: Selection,
  size: number,
): Pick<NumberKernel, "rank" | "rankArray" | "rankMany"> {
  const { k, step } = selection;
  const rows = rowsOf(selection);
  let table: Weights | undefined;

  function rankMany(items: Digits, out: Float64Array): number {
    const { origin, weights } = (table ??= weightsOf(selection, size));
    const length = k | 0;
    const gap = step | 0;
    const height = rows | 0;
    const count = items.length / length;
    for (let index = 0, at = 0; index < count; index++) {
      let rank = origin;
      for (let i = 0, column = 0, lowest = 0; i < length; i++, column = (column + height) | 0) {
        const row = items[at++] - (i & -gap);
        if (row < lowest || row >= height) return index;
        rank += weights[(column + row) | 0];
        lowest = row;
      }
      out[index] = rank;
    }
    return count;
  }

  /** A loop of its own: one that also met typed arrays would be slower. */
  function rankArray(item: readonly unknown[]): number {
    const { origin, weights } = (table ??= weightsOf(selection, size));
    const gap = step | 0;
    const height = rows | 0;
    let rank = origin;
    for (let i = 0, column = 0, lowest = 0; i < item.length; i++, column = (column + height) | 0) {
      const element = item[i];
      if (typeof element !== "number" || (element | 0) !== element) return -1;
      const row = element - (i & -gap);
      if (row < lowest || row >= height) return -1;
      rank += weights[(column + row) | 0];
      lowest = row;
    }
    return rank;
  }

  return { rank: (item) => (rankMany(item, single) === 1 ? single[0] : -1), rankArray, rankMany };
}

function unranker(
  selection: Selection,
  size: number,
): Pick<NumberKernel, "unrank" | "unrankArray" | "unrankMany"> {
  const { n, k, step, order } = selection;
  const stride = rowsOf(selection) + 1;
  const reflected = order === "revolving-door";
  const backwards = order === "lex";
  // Level i writes `offset + (row + step * i) * sign` at `start + i * sign`.
  const [sign, offset, start] = isMirrored(selection) ? [-1, n - 1, k - 1] : [1, 0, 0];
  let table: Levels | undefined;

  /** The levels whose ranks need more than 31 bits. Returns what is left of the rank. */
  function searchWide(levels: Levels, rest: number, out: Uint32Array | number[]): number {
    const { firsts, guides, buckets, scales } = levels;
    for (let i = k - 1; i >= levels.narrow; i--) {
      const column = i * stride;
      let row = guides[i * buckets + ((rest * scales[i]) | 0)];
      while (firsts[column + row + 1] <= rest) row++;
      rest = reflected ? firsts[column + row + 1] - 1 - rest : rest - firsts[column + row];
      out[start + i * sign] = offset + Math.imul(row + step * i, sign);
    }
    return rest;
  }

  function unrank(rank: number, out: Uint32Array | number[]): void {
    const levels = (table ??= levelsOf(selection));
    const { narrowFirsts: firsts, guides, shifts, tails } = levels;
    const tail = levels.tail | 0;
    const direction = sign | 0;
    const colex = backwards ? size - 1 - rank : rank;
    let rest = (levels.narrow < k ? searchWide(levels, colex, out) : colex) | 0;
    for (let i = (levels.narrow - 1) | 0; i >= tail; i--) {
      const column = Math.imul(i, stride);
      let row = guides[(Math.imul(i, levels.buckets) + (rest >> shifts[i])) | 0];
      let next = firsts[(column + row + 1) | 0];
      while (next <= rest) next = firsts[(column + ++row + 1) | 0];
      rest = (reflected ? next - 1 - rest : rest - firsts[(column + row) | 0]) | 0;
      const element = (offset + Math.imul(row + (i & -step), direction)) | 0;
      out[start + Math.imul(i, direction)] = element;
    }
    const from = Math.imul(rest, tail);
    const to = direction < 0 ? k - tail : 0;
    for (let i = 0; i < tail; i++) out[to + i] = tails[(from + i) | 0];
  }

  return {
    unrank,
    unrankArray: unrank,
    unrankMany: (ranks, out) => unrankBatch(selection, (table ??= levelsOf(selection)), ranks, out),
  };
}
