import type { RankingVariant } from "@enumerant/core";
import { defaults } from "./defaults.js";

/** Every algorithm in this package, the tuned defaults first. */
export const variants: readonly RankingVariant[] = [...defaults];
