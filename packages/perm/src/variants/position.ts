import type { DigitCoding } from "@enumerant/bignum-fast/kit";
import { myrvoldRuskeyCoding } from "../swap-orders.js";
import { HU } from "./citations.js";
import { paperVariant } from "./paper-variant.js";

/** The paper does not say so, but this is Myrvold and Ruskey's order, built from the other end. */
export const position = paperVariant({
  id: "position",
  order: "myrvold-ruskey",
  method: "appends each digit, and renames an earlier copy of it; O(n) steps",
  citation: HU,
  coding: positionCoding,
});

function positionCoding(n: number): DigitCoding {
  const placeOf = new Uint32Array(n);
  return {
    // Hu's ranking undoes the renamings from the right, which is the same walk as undoing swaps.
    ...myrvoldRuskeyCoding(n),
    fromDigits(digits, item) {
      for (let i = 0; i < n; i++) {
        const digit = digits[i];
        const earlier = digit < i ? placeOf[digit] : i;
        item[i] = digit;
        placeOf[digit] = i;
        item[earlier] = i;
        placeOf[i] = earlier;
      }
    },
  };
}
