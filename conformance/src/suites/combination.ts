import { variants } from "@enumerant/combination/variants";
import { kabalCoding } from "../papers/kabal-coding.js";
import { kulikBinomial } from "../papers/kulik-binomial.js";
import { nishiharaAddress } from "../papers/nishihara-address.js";
import { ormrodEncoding } from "../papers/ormrod-encoding.js";
import { roosCyclonomial } from "../papers/roos-cyclonomial.js";
import { vyskocilSubsets } from "../papers/vyskocil-subsets.js";
import { combinationReference, constantSumReference } from "../references/combinations.js";
import { multicombinationReference, multisetReference } from "../references/combinations.js";
import { subsetReference } from "../references/combinations.js";
import type { Suite } from "./suite.js";

export const combination: Suite = {
  variants,
  papers: [
    vyskocilSubsets,
    nishiharaAddress,
    kabalCoding,
    ormrodEncoding,
    kulikBinomial,
    roosCyclonomial,
  ],
  references: [
    subsetReference,
    combinationReference,
    multicombinationReference,
    multisetReference,
    constantSumReference,
  ],
};
