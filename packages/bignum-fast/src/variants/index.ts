import type { RankingVariant } from "@enumerant/core";
import { defaults } from "./defaults.js";
import { ryabko } from "./ryabko.js";

export { ryabkoBounds, ryabkoInterval, type Ratio } from "./ryabko-steps.js";

/** Every algorithm in this package, the tuned defaults first. */
export const variants: readonly RankingVariant[] = [...defaults, ryabko];
