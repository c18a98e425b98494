import type { DigitCoding } from "@enumerant/bignum-fast/kit";
import { expected, loadChecked, NonMemberError, toArray } from "@enumerant/core/kit";

/** Permutations of one length to their digit vectors and back, with no big arithmetic. */
export interface DigitForms {
  toDigits(permutation: ArrayLike<number>): number[];
  fromDigits(digits: ArrayLike<number>): number[];
}

/** Puts the checks of a public entry in front of a coding. */
export function digitForms(coding: DigitCoding): DigitForms {
  const { radices, bound } = coding;
  const item = new Uint32Array(radices.length);
  const digits = new Uint32Array(radices.length);
  return {
    toDigits(permutation) {
      const flaw = coding.flaw?.(loadChecked("permutation", permutation, item, bound));
      if (flaw) throw new NonMemberError("permutation", flaw);
      coding.toDigits(item, digits);
      return toArray(digits);
    },
    fromDigits(given) {
      loadChecked("digits", given, digits, bound);
      for (let i = 0; i < digits.length; i++) {
        if (digits[i] < radices[i]) continue;
        throw new RangeError(expected(`digits[${i}]`, `at most ${radices[i] - 1}`, digits[i]));
      }
      coding.fromDigits(digits, item);
      return toArray(item);
    },
  };
}
