import type { Variant } from "@enumerant/core";
import { balancedVariants } from "./balanced/list.js";

export * from "./balanced/index.js";

/** Every algorithm in this package. */
export const variants: readonly Variant[] = [...balancedVariants];
