import type { WeightSize } from "@enumerant/core";
import { weightFamily, type CodeFamily } from "@enumerant/core/kit";
import { checkDissectionSize } from "../dissection-code.js";

export const TIAN =
  'Tian, Vaishampayan and Sloane, "Constant Weight Codes: A Geometric Approach Based on Dissections"';

export const dissectionFamily: CodeFamily<WeightSize> = {
  ...weightFamily,
  code: "dissection",
  summary: "words of n bits and weight w, by dissecting a brick; for w up to about sqrt(n)",
  example: { n: 529, w: 23 },
  resolve: checkDissectionSize,
};
