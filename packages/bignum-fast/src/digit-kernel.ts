import type { Kernel } from "@enumerant/core/kit";
import { MixedRadix, type NumberSystem } from "./mixed-radix.js";

/** A family whose items match the digit strings of a mixed radix, one digit to an element. */
export interface DigitCoding extends Pick<Kernel, "bound" | "flaw" | "successor"> {
  /** Most significant first; none is 0. */
  readonly radices: ArrayLike<number>;
  /** May overwrite `item`. */
  toDigits(item: Uint32Array, digits: Uint32Array): void;
  /** May overwrite `digits`. */
  fromDigits(digits: Uint32Array, item: Uint32Array): void;
}

/** Ranks items by the value of their digits. Without a successor, it counts on in the digits. */
export function digitKernel(
  coding: DigitCoding,
  system: NumberSystem = new MixedRadix(coding.radices),
): Kernel {
  const digits = new Uint32Array(coding.radices.length);
  const countOn = (item: Uint32Array): boolean => {
    coding.toDigits(item, digits);
    if (!increment(digits, coding.radices)) return false;
    coding.fromDigits(digits, item);
    return true;
  };
  return {
    size: system.size,
    length: digits.length,
    bound: coding.bound,
    flaw: coding.flaw,
    successor: coding.successor ?? countOn,
    rank(item) {
      coding.toDigits(item, digits);
      return system.toValue(digits);
    },
    unrank(rank, out) {
      system.toDigits(rank, digits);
      coding.fromDigits(digits, out);
    },
    numbers: {
      rank(item) {
        if (coding.flaw?.(item) !== undefined) return -1;
        coding.toDigits(item, digits);
        return system.toNumber(digits);
      },
      unrank(rank, out) {
        system.numberToDigits(rank, digits);
        coding.fromDigits(digits, out);
      },
    },
  };
}

/** Adds 1 to the last digit and carries; `false` if every digit was at its largest. */
export function increment(digits: Uint32Array, radices: ArrayLike<number>): boolean {
  for (let i = digits.length - 1; i >= 0; i--) {
    if (digits[i] + 1 < radices[i]) {
      digits[i]++;
      return true;
    }
    digits[i] = 0;
  }
  return false;
}
