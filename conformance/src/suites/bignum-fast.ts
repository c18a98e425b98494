import { variants } from "@enumerant/bignum-fast/variants";
import { ryabkoFast } from "../papers/ryabko-fast.js";
import { tupleReference } from "../references/tuples.js";
import type { Suite } from "./suite.js";

export const bignumFast: Suite = { variants, papers: [ryabkoFast], references: [tupleReference] };
