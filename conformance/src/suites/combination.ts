import { variants } from "@enumerant/combination/variants";
import type { Suite } from "./suite.js";

export const combination: Suite = { variants, papers: [], references: [] };
