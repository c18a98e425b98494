import type { Variant } from "@enumerant/core";

/** Each scheme package's list of variants, loaded on demand since a worker needs only one. */
export const sources: readonly (() => Promise<{ variants: readonly Variant[] }>)[] = [
  () => import("@enumerant/perm/variants"),
  () => import("@enumerant/derangement/variants"),
  () => import("@enumerant/combination/variants"),
  () => import("@enumerant/bignum-fast/variants"),
  () => import("@enumerant/necklace/variants"),
  () => import("@enumerant/cw-geometric/variants"),
  () => import("@enumerant/cw-gap/variants"),
  () => import("@enumerant/rll-balance/variants"),
];

/** Where a variant is: the index of its source, and its own in that list. */
export type Address = readonly [source: number, index: number];
