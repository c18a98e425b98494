import { portableLog2 } from "@enumerant/bignum-fast/kit";
import type { Constraint } from "@enumerant/core";
import { capacity } from "../capacity.js";

/**
 * The highest rate that any code can reach under a descriptor's constraint. Balance alone costs
 * nothing, in the limit of long words.
 *
 * @example
 * constraintCapacity({ weight: 2, wordBits: 4 }).toFixed(3); // => "0.646"
 */
export function constraintCapacity({ d = 0, k, weight, wordBits }: Constraint): number {
  if (weight === undefined || wordBits === undefined) return capacity(d, k);
  // The logarithm of the number of words, summed since the number itself can be huge.
  let bits = 0;
  for (let i = 0; i < Math.min(weight, wordBits - weight); i++) {
    bits += portableLog2((wordBits - i) / (i + 1));
  }
  return bits / wordBits;
}
