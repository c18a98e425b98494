import { variants } from "@enumerant/rll-balance/variants";
import { rllWordReference } from "../references/rll-words.js";
import type { Suite } from "./suite.js";

export const rllBalance: Suite = { variants, papers: [], references: [rllWordReference] };
