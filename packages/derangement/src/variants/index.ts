import type { Variant } from "@enumerant/core";

/** Every algorithm in this package, the tuned defaults first. */
export const variants: readonly Variant[] = [];
