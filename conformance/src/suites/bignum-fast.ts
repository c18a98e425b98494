import { variants } from "@enumerant/bignum-fast/variants";
import { tupleReference } from "../references/tuples.js";
import type { Suite } from "./suite.js";

export const bignumFast: Suite = { variants, papers: [], references: [tupleReference] };
