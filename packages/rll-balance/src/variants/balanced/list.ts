import type { Variant } from "@enumerant/core";

export const balancedVariants: readonly Variant[] = [];
