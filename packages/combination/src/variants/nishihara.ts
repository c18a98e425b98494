import { productOf } from "@enumerant/bignum-fast/kit";
import { checkInteger, checkLimit } from "@enumerant/core/kit";
import { limits } from "@enumerant/core";
import { NISHIHARA } from "./citations.js";
import { combinationVariant, multicombinationVariant } from "./paper-variant.js";

const address = {
  id: "nishihara",
  order: "lex",
  only: "rank",
  method: "sums the blocks passed over, by Iriyama's binomial; O(n) of them",
  citation: NISHIHARA,
} as const;

/** Formula 2. */
export const nishihara = combinationVariant({
  ...address,
  algorithms: (n) => ({
    rank: (set) => sumOverGaps(set, 1, (from, gap, after) => directSum(n - from, gap, after)),
  }),
});

/** Formula 2'. */
export const nishiharaRepeats = multicombinationVariant({
  ...address,
  algorithms: (n) => ({
    rank: (multiset) =>
      sumOverGaps(multiset, 0, (from, gap, after) => directSum(n - from + after, gap, after)),
  }),
});

/** The appendix. */
export const nishiharaRecursive = combinationVariant({
  ...address,
  id: "nishihara-recursive",
  method: "the same sums by Pascal's rule alone; O(n k) additions for each element",
  most: { n: 100, k: 100 },
  algorithms: (n) => ({
    rank: (set) => sumOverGaps(set, 1, (from, gap, after) => binomialSum(n - from, gap, after)),
  }),
});

/** Each element passes over `gap` smaller ones, starting at `from`, and has `after` more to come. */
function sumOverGaps(
  item: Uint32Array,
  step: number,
  term: (from: number, gap: number, after: number) => bigint,
): bigint {
  let sum = 0n;
  for (let i = 0, from = 0; i < item.length; from = item[i++] + step) {
    sum += term(from, item[i] - from, item.length - 1 - i);
  }
  return sum;
}

function directSum(a: number, b: number, c: number): bigint {
  let sum = 0n;
  for (let i = 1; i <= b; i++) sum += iriyamaBinomial(a - i, c);
  return sum;
}

/**
 * C(m, n) by Iriyama's method: each factor of the denominator is cancelled in small integers before
 * anything is multiplied. Unlike the printed routine, it gives 0 for `n > m`.
 *
 * @example
 * iriyamaBinomial(8, 4); // => 70n
 */
export function iriyamaBinomial(m: number, n: number): bigint {
  if (checkInteger("m", m) < checkInteger("n", n)) return 0n;
  const factors = checkLimit("min(n, m - n)", Math.min(n, m - n), limits.length, "iriyamaBinomial");
  const base = m - factors;
  const above = new Float64Array(factors + 1).map((_, i) => base + i);
  const below = new Float64Array(factors + 1).map((_, i) => i);
  for (let i = 2; i <= factors; i++) {
    const divisor = below[i];
    if (divisor === 1) continue;
    for (let multiple = i, lag = base % i; multiple <= factors; multiple += i) {
      above[multiple - lag] /= divisor;
      below[multiple] /= divisor;
    }
  }
  return productOf(factors, (i) => above[i + 1]);
}

/**
 * The report's s(a, b, c), the sum of C(a - i, c) for i from 1 to `b`, by its recurrence
 * s(a, b, c) = s(a - 1, b, c) + s(a - 1, b, c - 1), for `a` up to 2000. The printed base cases miss
 * s(a, b, 0) = min(a, b). Each value is kept, as plain recursion takes exponential time.
 *
 * @example
 * binomialSum(8, 2, 3); // => 55n
 */
export function binomialSum(a: number, b: number, c: number): bigint {
  checkLimit("a", a, 2000, "binomialSum");
  if (checkInteger("b", b) === 0 || checkInteger("c", c) >= a) return 0n;
  const sums = new Array<bigint>(c + 1).fill(0n);
  for (let top = 1; top <= a; top++) {
    for (let bottom = c; bottom > 0; bottom--) sums[bottom] += sums[bottom - 1];
    sums[0] = BigInt(Math.min(top, b));
  }
  return sums[c];
}
