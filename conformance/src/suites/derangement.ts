import { variants } from "@enumerant/derangement/variants";
import { derangementReference } from "../references/derangements.js";
import type { Suite } from "./suite.js";

export const derangement: Suite = { variants, papers: [], references: [derangementReference] };
