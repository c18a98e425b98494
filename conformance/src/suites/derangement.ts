import { variants } from "@enumerant/derangement/variants";
import type { Suite } from "./suite.js";

export const derangement: Suite = { variants, papers: [], references: [] };
