import type { Variant } from "@enumerant/core";
import { codeVariant } from "@enumerant/core/kit";
import { interfixCode } from "../../balanced/interfix/interfix-code.js";
import { knuthCode } from "../../balanced/knuth/knuth-code.js";
import { runBalancedCode } from "../../balanced/run-balanced/run-balanced-code.js";
import { interfixFamily, knuthFamily, runBalancedFamily } from "./families.js";
import { knuthListed } from "./knuth-listed.js";

export const balancedVariants: readonly Variant[] = [
  codeVariant(knuthFamily, {
    id: "default",
    method: "follows the running sum 32 or 8 bits at a step; O(m) a word",
    create: (parameters) => knuthCode(parameters),
  }),
  knuthListed,
  codeVariant(interfixFamily, {
    id: "default",
    method:
      "an enumerated source word, then an interfix and a ranked tail; O(m) bigint steps a word",
    create: (parameters) => interfixCode(parameters),
  }),
  codeVariant(runBalancedFamily, {
    id: "default",
    method: "works on run lengths alone, with ranked suffixes; a few steps a run",
    create: (parameters) => runBalancedCode(parameters),
  }),
];
