import { codeVariant, rankingVariant } from "@enumerant/core/kit";
import { rllCode } from "../../long/rll-code.js";
import { protectedRllCode } from "../../protected/protected-rll-code.js";
import { rllWords } from "../../words/rll-words.js";
import { IMMINK } from "./citation.js";
import { protectedRllFamily, rllFamily } from "./code-families.js";
import { rllWordFamily } from "./word-family.js";

export const defaults = [
  rankingVariant(rllWordFamily, {
    id: "default",
    order: "lex",
    method: "one weight for each place, from a table or a sliding recurrence; O(n) additions",
    citation: IMMINK,
    create: ({ n, d, k, l, r }) => rllWords(n, { d, k, l, r }),
  }),
  codeVariant(rllFamily, {
    id: "default",
    method: "a byte at a time on a sliding machine word; bigint for weights too wide for it",
    citation: IMMINK,
    create: (parameters) => rllCode(parameters),
  }),
  codeVariant(protectedRllFamily, {
    id: "default",
    method: "tuples as Reed-Solomon bytes, with unknown tuples as erasures",
    citation: IMMINK,
    create: (parameters, onRepair) => protectedRllCode({ ...parameters, onRepair }),
  }),
];
