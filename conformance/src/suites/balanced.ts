import type { CodeSizes } from "../laws/code.js";
import { esenoghoKnuth } from "../papers/esenogho-knuth.js";
import { imminkBalanced } from "../papers/immink-balanced.js";
import { paluncicBalanced } from "../papers/paluncic-balanced.js";
import type { Suite } from "./suite.js";

const knuth: CodeSizes = {
  code: "knuth",
  small: ["index", "rank"].flatMap((prefix) => [2, 4, 6].map((m) => ({ m, prefix }))),
  large: ["index", "rank"].flatMap((prefix) => [32, 70, 1024].map((m) => ({ m, prefix }))),
};

const interfix: CodeSizes = {
  code: "interfix",
  small: [
    { d: 0, m: 2, construction: 1 },
    { d: 1, m: 2, construction: 2 },
    { d: 1, k: 3, m: 6, construction: 3 },
    { k: 2, m: 2, construction: 4 },
  ],
  large: [
    { d: 2, m: 200, construction: 1 },
    { d: 3, m: 1024, construction: 2 },
    { d: 2, k: 7, m: 1024, construction: 3 },
    { d: 3, k: 6, m: 40, construction: 3 },
    { k: 3, m: 64, construction: 3 },
    { k: 3, m: 300, construction: 4 },
  ],
};

const runBalanced: CodeSizes = {
  code: "run-balanced",
  small: [
    { d: 0, k: 1, scheme: "vl1", runs: 3 },
    { d: 0, k: 1, scheme: "vl2", runs: 3 },
    { d: 0, k: 1, scheme: "marker", runs: 1 },
    { d: 0, k: 1, scheme: "fl", m: 3 },
  ],
  large: [
    ...["vl1", "vl2", "marker"].flatMap((scheme) => [
      { d: 2, k: 7, scheme, runs: 255 },
      { d: 33, k: 40, scheme, runs: 9 },
    ]),
    { d: 2, k: 7, scheme: "fl", m: 1024 },
    { d: 1, k: 3, scheme: "fl", m: 11 },
  ],
};

/** The balanced half of rll-balance, whose variants are listed with the rest of that package. */
export const balanced: Suite = {
  variants: [],
  papers: [esenoghoKnuth, imminkBalanced, paluncicBalanced],
  references: [],
  codeSizes: [knuth, interfix, runBalanced],
};
