import type { Variant } from "@enumerant/core";
import { balancedVariants } from "./balanced/list.js";
import { defaults } from "./limited/defaults.js";
import { immink } from "./limited/immink.js";

export * from "./balanced/index.js";

/** Every algorithm in this package. */
export const variants: readonly Variant[] = [...defaults, immink, ...balancedVariants];
