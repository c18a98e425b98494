import { variants } from "@enumerant/necklace/variants";
import { lyndonReference, necklaceReference } from "../references/necklaces.js";
import type { Suite } from "./suite.js";

export const necklace: Suite = {
  variants,
  papers: [],
  references: [necklaceReference, lyndonReference],
};
