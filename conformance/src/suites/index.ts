import type { Variant } from "@enumerant/core";
import type { Paper } from "../fixture.js";
import type { CodeSizes } from "../laws/code.js";
import type { Reference } from "../references/reference.js";
import { bignumFast } from "./bignum-fast.js";
import { combination } from "./combination.js";
import { derangement } from "./derangement.js";
import { necklace } from "./necklace.js";
import { cwGeometric } from "./cw-geometric.js";
import { cwGap } from "./cw-gap.js";
import { rllBalance } from "./rll-balance.js";
import { perm } from "./perm.js";

const suites = [
  bignumFast,
  perm,
  combination,
  derangement,
  necklace,
  cwGeometric,
  cwGap,
  rllBalance,
];

/** Every variant of every Enumerant package, each default before the others of its order. */
export const variants: readonly Variant[] = suites.flatMap((suite) => suite.variants);

/** Every paper's fixture. */
export const papers: readonly Paper[] = suites.flatMap((suite) => suite.papers);

export const references: readonly Reference[] = suites.flatMap((suite) => suite.references);

export const codeSizes: readonly CodeSizes[] = suites.flatMap((suite) => suite.codeSizes ?? []);
