import { rankingVariant } from "@enumerant/core/kit";
import { rllWords } from "../../words/rll-words.js";
import { IMMINK } from "./citation.js";
import { rllWordFamily } from "./families.js";

export const defaults = [
  rankingVariant(rllWordFamily, {
    id: "default",
    order: "lex",
    method: "one weight for each place, from a table or a sliding recurrence; O(n) additions",
    citation: IMMINK,
    create: ({ n, d, k, l, r }) => rllWords(n, { d, k, l, r }),
  }),
];
