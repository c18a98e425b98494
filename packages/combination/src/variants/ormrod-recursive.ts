import { binomial } from "@enumerant/bignum-fast";
import { ORMROD } from "./citations.js";
import { combinationVariant } from "./paper-variant.js";

export const ormrodRecursive = combinationVariant({
  id: "ormrod-recursive",
  order: "reverse-lex",
  method: "a group's start and the tail's offset; k binomial coefficients to rank, O(n) to unrank",
  citation: ORMROD,
  algorithms: (n) => ({
    rank: (set) => encode(n, set),
    unrank: (rank, set) =>
      decode(n, rank, set, 0, (from, _, fits) => {
        while (!fits(from)) from++;
        return from;
      }),
  }),
});

/** The smallest element from `from` on that fits, with `k` still to choose. */
type Search = (from: number, k: number, fits: (element: number) => boolean) => number;

/** Where the sets of `k` that start with `element` begin. It is 0 where a probe passes the end. */
function groupStart(n: number, element: number, k: number): bigint {
  return element < n ? binomial(n - 1 - element, k) : 0n;
}

/** Algorithm 1. */
export function encode(n: number, set: Uint32Array): bigint {
  return set.length === 0 ? 0n : groupStart(n, set[0], set.length) + encode(n, set.subarray(1));
}

/** Algorithm 2, with its search left open. */
export function decode(
  n: number,
  rank: bigint,
  set: Uint32Array,
  from: number,
  search: Search,
): void {
  const k = set.length;
  if (k === 0) return;
  const first = (set[0] = search(from, k, (element) => groupStart(n, element, k) <= rank));
  decode(n, rank - groupStart(n, first, k), set.subarray(1), first + 1, search);
}
