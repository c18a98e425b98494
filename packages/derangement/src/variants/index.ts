import type { RankingVariant } from "@enumerant/core";
import { defaults } from "./defaults.js";
import { mikawaCycle } from "./mikawa-cycle.js";
import { mikawaSwap } from "./mikawa-swap.js";

export { arndt } from "./arndt.js";
export type { Decisions } from "./decisions.js";
export type { DerangementGenerator } from "./generator.js";
export { martinez } from "./martinez.js";
export { mikawaTanaka } from "./mikawa-cycle.js";

/** Every algorithm in this package, the tuned defaults first. */
export const variants: readonly RankingVariant[] = [...defaults, mikawaCycle, mikawaSwap];
