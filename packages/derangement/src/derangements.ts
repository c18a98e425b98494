import type { FixedRanking, Ranking } from "@enumerant/core";
import { checkChoice, checkLimit, checkOptions, createRanking } from "@enumerant/core/kit";
import { emptyKernel, overValues, type Kernel } from "@enumerant/core/kit";
import { lexKernel } from "./lex/kernel.js";
import { cycleCoding } from "./steps/cycle.js";
import { stepKernel } from "./steps/kernel.js";
import { swapCoding } from "./steps/swap.js";

export const derangementOrders = ["lex", "cycle", "swap"] as const;

export type DerangementOrder = (typeof derangementOrders)[number];

export interface DerangementOptions {
  /** `lex` by default. */
  readonly order?: DerangementOrder | undefined;
}

/** The big arithmetic is quadratic: a few seconds at this length. */
const LONGEST = 50_000;

const kernels: Record<DerangementOrder, (n: number) => Kernel> = {
  lex: lexKernel,
  cycle: (n) => stepKernel(n, cycleCoding(n)),
  swap: (n) => stepKernel(n, swapCoding(n)),
};

/**
 * The orderings of `0..n-1`, or of your own distinct values, that leave no element in its own
 * place, in one-line notation. `cycle` and `swap` are Mikawa and Tanaka's orders. `n` is at most
 * 50,000, and an item with a fixed point is a `RangeError` that names it.
 *
 * @example
 * derangements(4).unrank(3); // => [2, 0, 3, 1]
 * derangements(7, { order: "cycle" }).rank([4, 6, 3, 2, 0, 1, 5]); // => 1798n
 * derangements(["Ana", "Bo", "Cy"]).unrank(0); // => ["Bo", "Cy", "Ana"]
 */
export function derangements(n: number, options?: DerangementOptions): FixedRanking;
export function derangements<T>(values: readonly T[], options?: DerangementOptions): Ranking<T>;
export function derangements<T>(
  source: number | readonly T[],
  options: DerangementOptions = {},
): Ranking<T> | Ranking {
  checkOptions(options, ["order"]);
  const order = checkChoice("order", options.order, derangementOrders);
  return overValues(source, (n) => createRanking(derangementKernel(n, order)));
}

export function derangementKernel(n: number, order: DerangementOrder): Kernel {
  const length = checkLimit("n", n, LONGEST, "derangements");
  return length === 1 ? emptyKernel(1, 1) : kernels[order](length);
}
