import { variants } from "@enumerant/rll-balance/variants";
import type { Suite } from "./suite.js";

export const rllBalance: Suite = { variants, papers: [], references: [] };
