import { variants } from "@enumerant/derangement/variants";
import { mikawaCycle } from "../papers/mikawa-cycle.js";
import { mikawaSwap } from "../papers/mikawa-swap.js";
import { derangementReference } from "../references/derangements.js";
import type { Suite } from "./suite.js";

export const derangement: Suite = {
  variants,
  papers: [mikawaCycle, mikawaSwap],
  references: [derangementReference],
};
