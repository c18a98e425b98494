import { variants } from "@enumerant/combination/variants";
import { combinationReference } from "../references/combinations.js";
import type { Suite } from "./suite.js";

export const combination: Suite = { variants, papers: [], references: [combinationReference] };
