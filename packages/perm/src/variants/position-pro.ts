import { positionProCoding } from "../swap-orders.js";
import { HU } from "./citations.js";
import { paperVariant } from "./paper-variant.js";

export const positionPro = paperVariant({
  id: "position-pro",
  order: "position-pro",
  method: "appends each element and swaps it into its digit's place; O(n) steps",
  citation: HU,
  coding: positionProCoding,
});
