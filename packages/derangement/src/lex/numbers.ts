import { popcount, type NumberKernel } from "@enumerant/core/kit";
import { LONGEST_IN_NUMBERS } from "../subfactorial.js";

/** D(m, k) at `ROW * m + k + 1`; the spare column lets k - 1 be -1. Filled on first use. */
const ROW = 32;
const completions = /* @__PURE__ */ new Float64Array(ROW * LONGEST_IN_NUMBERS);

function fillCompletions(): void {
  for (let m = 0, factorial = 1; m < LONGEST_IN_NUMBERS; factorial *= ++m) {
    const first = ROW * m + 1;
    completions[first] = factorial;
    for (let at = first + 1; at <= first + m; at++) {
      completions[at] = completions[at - 1] - completions[at - 1 - ROW];
    }
  }
}

/** Lex order up to 2^53, with the unused elements as the bits of one word. */
export function lexInNumbers(): NumberKernel {
  if (completions[1] === 0) fillCompletions();
  return { rank: rankNumber, unrank: unrankNumber };
}

function rankNumber(item: Uint32Array): number {
  const n = item.length;
  let unused = (1 << n) - 1;
  let rank = 0;
  for (let i = 0; i < n; i++) {
    const bit = 1 << item[i];
    if ((unused & bit) === 0 || item[i] === i) return -1;
    const at = ROW * (n - 1 - i) + popcount(unused >> (i + 1));
    const passed = unused & (bit - 1);
    rank += popcount(passed & ((1 << i) - 1)) * completions[at + 1];
    rank += popcount(passed >> (i + 1)) * completions[at];
    unused ^= bit;
  }
  return rank;
}

function unrankNumber(rank: number, out: Uint32Array): void {
  const n = out.length;
  let unused = (1 << n) - 1;
  for (let i = 0; i < n; i++) {
    const larger = unused & (-2 << i);
    const at = ROW * (n - 1 - i) + popcount(larger);
    let candidates = unused & ((1 << i) - 1);
    let each = completions[at + 1];
    const withSmaller = popcount(candidates) * each;
    if (rank >= withSmaller) {
      rank -= withSmaller;
      candidates = larger;
      each = completions[at];
    }
    for (; rank >= each; rank -= each) candidates &= candidates - 1;
    const bit = candidates & -candidates;
    out[i] = 31 - Math.clz32(bit);
    unused ^= bit;
  }
}
