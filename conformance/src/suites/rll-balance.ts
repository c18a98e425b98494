import { variants } from "@enumerant/rll-balance/variants";
import type { CodeSizes } from "../laws/code.js";
import { imminkCapacity } from "../papers/immink-capacity.js";
import { rllWordReference } from "../references/rll-words.js";
import type { Suite } from "./suite.js";

const rllSizes: CodeSizes = {
  code: "rll",
  small: [
    { d: 0, k: 1, n: 5, construction: 1 },
    { d: 0, k: 3, n: 8, construction: 1, precision: 3 },
    { d: 1, k: 3, n: 4, construction: 1 },
    { d: 1, n: 6, construction: 2 },
    { d: 1, k: 3, n: 8, construction: 2, precision: 2 },
    { d: 2, k: 4, n: 7, construction: 2 },
    { d: 2, k: 4, n: 8, construction: 3 },
    { d: 2, k: 5, n: 9, construction: 3, precision: 2 },
    { d: 2, n: 4, construction: 3 },
  ],
  large: [
    { d: 1, k: 12, n: 371, construction: 2, precision: 9 },
    { d: 2, k: 15, n: 466, construction: 3, precision: 11 },
    { d: 0, k: 6, n: 112, construction: 1, precision: 8 },
    { d: 0, n: 65 },
    { d: 3, k: 5, n: 200, construction: 1 },
    { d: 2, k: 7, n: 128, construction: 2 },
    { d: 3, k: 6, n: 97, construction: 3 },
    { d: 4, n: 130, construction: 3, precision: 5 },
    { d: 1, k: 7, n: 150, precision: 32 },
    { d: 33, k: 70 },
  ],
};

const protectedRllSizes: CodeSizes = {
  code: "protected-rll",
  small: [
    { d: 0, k: 2, n: 6, construction: 1, parity: 2 },
    { d: 1, n: 6, construction: 2, precision: 2, parity: 3 },
    { d: 2, k: 4, n: 8, construction: 3, parity: 2 },
  ],
  large: [
    { d: 1, k: 12, n: 371, construction: 2, precision: 9, parity: 4 },
    { d: 2, k: 15, n: 466, construction: 3, precision: 11, parity: 8 },
    { d: 0, k: 6, n: 112, construction: 1, precision: 8 },
    { d: 3, k: 5, n: 200, construction: 1 },
    { d: 4, k: 7, n: 150, construction: 3 },
    { d: 9, parity: 2 },
  ],
};

export const rllBalance: Suite = {
  variants,
  papers: [imminkCapacity],
  references: [rllWordReference],
  codeSizes: [rllSizes, protectedRllSizes],
};
