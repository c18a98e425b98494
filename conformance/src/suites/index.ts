import type { Variant } from "@enumerant/core";
import type { Paper } from "../fixture.js";
import type { Reference } from "../references/reference.js";
import { bignumFast } from "./bignum-fast.js";
import { perm } from "./perm.js";

const suites = [bignumFast, perm];

/** Every variant of every Enumerant package. */
export const variants: readonly Variant[] = suites.flatMap((suite) => suite.variants);

/** Every paper's fixture. */
export const papers: readonly Paper[] = suites.flatMap((suite) => suite.papers);

export const references: readonly Reference[] = suites.flatMap((suite) => suite.references);
