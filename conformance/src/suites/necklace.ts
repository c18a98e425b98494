import { variants } from "@enumerant/necklace/variants";
import type { Suite } from "./suite.js";

export const necklace: Suite = { variants, papers: [], references: [] };
