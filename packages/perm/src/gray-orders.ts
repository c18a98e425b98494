// The two orders whose neighbours differ by one swap. Both run a reflected Gray code over the
// counts of larger entries to the left: `serial` of the item, `trotter-johnson` of its inverse.
import type { DigitCoding } from "@enumerant/bignum-fast/kit";
import { CountingSet } from "@enumerant/core/kit";
import { fallingCoding, invertInto, risingCoding } from "./coding.js";

/**
 * The order of Melo and Lima, "Serial Permutation Method", in O(n log n) steps. The first places
 * change fastest: n = 3 runs 012, 102, 201, 021, 120, 210.
 */
export function serialCoding(n: number): DigitCoding {
  const unused = new CountingSet(n);
  const coding = fallingCoding(n, n, {
    toDigits(item, digits) {
      countLarger(item, digits, unused);
      reflect(digits.reverse(), coding.radices, true);
    },
    fromDigits(digits, item) {
      reflect(digits, coding.radices, false);
      placeByCounts(digits.reverse(), item, unused);
    },
  });
  return coding;
}

/**
 * Trotter and Johnson's order, in which the largest element sweeps to and fro by swaps of
 * neighbours: n = 3 runs 012, 021, 201, 210, 120, 102.
 */
export function trotterJohnsonCoding(n: number): DigitCoding {
  const unused = new CountingSet(n);
  const places = new Uint32Array(n);
  const coding = risingCoding(n, {
    toDigits(item, digits) {
      countLarger(invertInto(item, places), digits, unused);
      reflect(digits, coding.radices, true);
    },
    fromDigits(digits, item) {
      reflect(digits, coding.radices, false);
      placeByCounts(digits, places, unused);
      invertInto(places, item);
    },
  });
  return coding;
}

/** A Gray digit runs backwards when the plain digits before it spell an odd number. */
function reflect(digits: Uint32Array, radices: ArrayLike<number>, fromGray: boolean): void {
  for (let i = 0, odd = 0; i < digits.length; i++) {
    const given = digits[i];
    digits[i] = given + odd * (radices[i] - 1 - 2 * given);
    odd = ((odd & radices[i]) ^ (fromGray ? digits[i] : given)) & 1;
  }
}

function countLarger(item: Uint32Array, counts: Uint32Array, unused: CountingSet): void {
  unused.refill();
  for (let i = item.length - 1; i >= 0; i--) counts[i] = i - unused.take(item[i]);
}

function placeByCounts(counts: Uint32Array, item: Uint32Array, unused: CountingSet): void {
  unused.refill();
  for (let i = item.length - 1; i >= 0; i--) item[i] = unused.takeAt(i - counts[i]);
}
