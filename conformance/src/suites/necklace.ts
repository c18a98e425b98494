import { variants } from "@enumerant/necklace/variants";
import { hartmanNecklaces } from "../papers/hartman-necklaces.js";
import { lyndonReference, necklaceReference } from "../references/necklaces.js";
import type { Suite } from "./suite.js";

export const necklace: Suite = {
  variants,
  papers: [hartmanNecklaces],
  references: [necklaceReference, lyndonReference],
};
