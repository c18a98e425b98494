// A bigint sum allocates, and costs twenty times a sum of doubles. So a table keeps each count as a
// few doubles, lowest first, and leaves room in them to put off carrying.
import { bitLength, numberToBigint } from "@enumerant/core/kit";

/** With 42 bits in a limb, 2047 of them add up exactly. */
const LIMB_BITS = 42;
const LIMB = 0x400_0000_0000;
const LIMB_SHIFT = 42n;

/** The limbs that hold any count up to `largest`. */
export function limbsFor(largest: bigint): number {
  return Math.ceil(bitLength(largest) / LIMB_BITS);
}

/** The value of the limbs from `start` on, after carrying. */
export function readLimbs(table: Float64Array, start: number, limbs: number): bigint {
  let at = start + limbs - 1;
  while (at > start && table[at] === 0) at--;
  let value = numberToBigint(table[at]);
  while (at > start) value = (value << LIMB_SHIFT) + numberToBigint(table[--at]);
  return value;
}

/** Replaces each count from `start` to `end` by the sum of those up to it, and carries. */
export function accumulate(table: Float64Array, start: number, end: number, limbs: number): void {
  for (let cell = start; cell < end; cell += limbs) {
    let carry = 0;
    for (let at = cell; at < cell + limbs; at++) {
      const sum = table[at] + carry + (cell > start ? table[at - limbs] : 0);
      carry = Math.floor(sum * (1 / LIMB));
      table[at] = sum - carry * LIMB;
    }
  }
}
