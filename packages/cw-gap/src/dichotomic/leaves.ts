import { lazy } from "@enumerant/core/kit";

/** A part with fewer words than this, and no more ones than the next, is ranked and not split. */
export const LEAF_WORDS = 0x1_0000_0000;
export const HEAVIEST_LEAF = 32;

/** No leaf with three ones or more is longer than 2^11. */
const COLUMN_BITS = 11;

/** C(top, i) at `(i << COLUMN_BITS) + top`, and the most that fits where that is too large. */
export const leafBinomials = /* @__PURE__ */ lazy(() => {
  const length = 1 << COLUMN_BITS;
  const table = new Uint32Array((HEAVIEST_LEAF + 1) * length).fill(1, 0, length);
  for (let at = length; at < table.length; at++) {
    if (at % length > 0)
      table[at] = Math.min(table[at - 1] + table[at - 1 - length], LEAF_WORDS - 1);
  }
  return table;
});

/** The `colex` rank of the `weight` ones from index `first` on, in a leaf that starts at `origin`. */
export function rankLeaf(
  binomials: Uint32Array,
  ones: Uint32Array,
  first: number,
  weight: number,
  origin: number,
): number {
  let rank = weight > 0 ? ones[first] - origin : 0;
  if (weight > 1) rank += pairs(ones[first + 1] - origin);
  for (let i = 3; i <= weight; i++) {
    rank += binomials[(i << COLUMN_BITS) + ones[first + i - 1] - origin];
  }
  return rank;
}

/** Undoes `rankLeaf` in a leaf of `length` bits. */
export function unrankLeaf(
  binomials: Uint32Array,
  ones: Uint32Array,
  first: number,
  weight: number,
  origin: number,
  length: number,
  rank: number,
): void {
  for (let i = weight; i > 2; i--) {
    const column = i << COLUMN_BITS;
    let top = 0;
    // The search has no branch, as random data defeats prediction.
    for (let stride = length >> 1; stride > 0; stride >>= 1) {
      top += stride & -Number(binomials[column + top + stride] <= rank);
    }
    rank -= binomials[column + top];
    ones[first + i - 1] = origin + top;
  }
  if (weight > 1) {
    // However the root is rounded, this lands on the answer or one below it.
    let top = (Math.sqrt(2 * rank) + 0.25) | 0;
    top += Number(pairs(top + 1) <= rank);
    rank -= pairs(top);
    ones[first + 1] = origin + top;
  }
  if (weight > 0) ones[first] = origin + rank;
}

function pairs(top: number): number {
  return 0.5 * top * (top - 1);
}
