import type { Constraint } from "@enumerant/core";
import { capacity } from "@enumerant/rll-balance";

/** The highest rate that any code can reach under a constraint. Balance alone costs nothing. */
export function capacityOf({ d = 0, k = Infinity, weight, wordBits }: Constraint): number {
  if (weight === undefined || wordBits === undefined) return capacity(d, k);
  // The logarithm of the number of words, summed since the number itself can be huge.
  let bits = 0;
  for (let i = 0; i < Math.min(weight, wordBits - weight); i++) {
    bits += Math.log2((wordBits - i) / (i + 1));
  }
  return bits / wordBits;
}

export function formatRate(rate: number): string {
  return rate.toPrecision(4);
}

export function formatShare(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
