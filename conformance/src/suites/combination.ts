import { variants } from "@enumerant/combination/variants";
import { combinationReference, constantSumReference } from "../references/combinations.js";
import { multicombinationReference, multisetReference } from "../references/combinations.js";
import { subsetReference } from "../references/combinations.js";
import type { Suite } from "./suite.js";

export const combination: Suite = {
  variants,
  papers: [],
  references: [
    subsetReference,
    combinationReference,
    multicombinationReference,
    multisetReference,
    constantSumReference,
  ],
};
