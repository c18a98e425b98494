import type { Suite } from "./suite.js";

/** The balanced half of rll-balance, whose variants are listed with the rest of that package. */
export const balanced: Suite = { variants: [], papers: [], references: [] };
