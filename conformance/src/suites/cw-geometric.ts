import { variants } from "@enumerant/cw-geometric/variants";
import type { Suite } from "./suite.js";

export const cwGeometric: Suite = { variants, papers: [], references: [] };
