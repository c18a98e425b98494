import type { Variant } from "@enumerant/core";
import type { Paper } from "../fixture.js";
import type { CodeSizes } from "../laws/code.js";
import type { Reference } from "../references/reference.js";

/** What one package brings to the suite. */
export interface Suite {
  readonly variants: readonly Variant[];
  readonly papers: readonly Paper[];
  readonly references: readonly Reference[];
  /** One entry for each of its codes. */
  readonly codeSizes?: readonly CodeSizes[];
}
