import { digitKernel } from "@enumerant/bignum-fast/kit";
import { limits, type FixedRanking, type Ranking } from "@enumerant/core";
import { checkChoice, checkLimit, checkOptions, createRanking } from "@enumerant/core/kit";
import { expected, overValues } from "@enumerant/core/kit";
import { serialCoding, trotterJohnsonCoding } from "./gray-orders.js";
import { lexKernel } from "./lex/kernel.js";
import { myrvoldRuskeyCoding, positionProCoding } from "./swap-orders.js";

export const permutationOrders = [
  "lex",
  "myrvold-ruskey",
  "position-pro",
  "serial",
  "trotter-johnson",
] as const;

export type PermutationOrder = (typeof permutationOrders)[number];

export interface PermutationOptions {
  /** How many of the elements to pick; all of them by default. Needs `lex` order. */
  readonly k?: number | undefined;
  /** `lex` by default. */
  readonly order?: PermutationOrder | undefined;
}

const codings = {
  "myrvold-ruskey": myrvoldRuskeyCoding,
  "position-pro": positionProCoding,
  serial: serialCoding,
  "trotter-johnson": trotterJohnsonCoding,
};

/**
 * The orderings of `0..n-1` or of your own distinct values, in one-line notation, or the ordered
 * picks of `k` of them. An item has at most 2,000,000 elements; with `k`, `n` can reach 2^32.
 *
 * @example
 * permutations(10).unrank(999999); // => [2, 7, 8, 3, 9, 1, 5, 4, 6, 0]
 * permutations(["a", "b", "c"], { k: 2 }).rank(["c", "a"]); // => 4n
 */
export function permutations(n: number, options?: PermutationOptions): FixedRanking;
export function permutations<T>(values: readonly T[], options?: PermutationOptions): Ranking<T>;
export function permutations<T>(
  source: number | readonly T[],
  options: PermutationOptions = {},
): Ranking<T> | Ranking {
  checkOptions(options, ["k", "order"]);
  const order = checkChoice("order", options.order, permutationOrders);
  const { k } = options;
  return overValues(source, (n) => {
    if (k === undefined) checkLimit("n", n, limits.length, "permutations");
    else {
      checkLimit("n", n, limits.universe, "permutations with k");
      checkLimit("k", k, limits.length, "permutations");
      if (order !== "lex") throw new RangeError(expected("order", "lex when k is given", order));
    }
    return createRanking(order === "lex" ? lexKernel(n, k ?? n) : digitKernel(codings[order](n)));
  });
}
