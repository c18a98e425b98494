import { variants } from "@enumerant/cw-gap/variants";
import type { Suite } from "./suite.js";

export const cwGap: Suite = { variants, papers: [], references: [] };
