import { fallingCoding } from "../coding.js";
import { denseLehmer } from "../lex/dense.js";
import { BONET } from "./citations.js";
import { lookupDigits, WIDEST_MASK } from "./lookup-tables.js";
import { paperVariant } from "./paper-variant.js";

export const bonetSplitTable = paperVariant({
  id: "bonet-split-table",
  order: "lex",
  method: "two look-ups a place in a table of 2^(n/2) bit counts; O(n) steps",
  citation: BONET,
  only: "rank",
  longest: WIDEST_MASK,
  coding: (n) =>
    fallingCoding(n, n, { ...denseLehmer(n), toDigits: lookupDigits(n, Math.ceil(n / 2)) }),
});
