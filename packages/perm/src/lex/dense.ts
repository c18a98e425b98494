import { CountingSet } from "@enumerant/core/kit";
import type { Conversions } from "../coding.js";

/** Lehmer digits in O(log n) each: a digit is its element's index among those still unused. */
export function denseLehmer(n: number): Conversions {
  const unused = new CountingSet(n);
  return {
    toDigits(item, digits) {
      unused.refill();
      for (let i = 0; i < item.length; i++) digits[i] = unused.take(item[i]);
    },
    fromDigits(digits, item) {
      unused.refill();
      for (let i = 0; i < item.length; i++) item[i] = unused.takeAt(digits[i]);
    },
  };
}
