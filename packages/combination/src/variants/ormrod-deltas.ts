import { binomial } from "@enumerant/bignum-fast";
import type { Ranking } from "@enumerant/core";
import { checkInteger, createView, expected } from "@enumerant/core/kit";
import { combinations } from "../combinations.js";
import { ORMROD } from "./citations.js";
import { combinationVariant } from "./paper-variant.js";

/** Algorithm 3. */
export const ormrodDeltas = combinationVariant({
  id: "ormrod-deltas",
  order: "reverse-lex",
  only: "rank",
  method: "the gaps between elements, each shrinking n; k binomial coefficients",
  citation: ORMROD,
  algorithms: (n) => ({ rank: (set) => encode(n, toDeltas(set)) }),
});

function encode(n: number, deltas: readonly number[]): bigint {
  if (deltas.length === 0) return 0n;
  return binomial(n - deltas[0], deltas.length) + encode(n - deltas[0], deltas.slice(1));
}

function toDeltas(set: ArrayLike<number>, deltas: number[] = []): number[] {
  for (let i = 0; i < set.length; i++) deltas[i] = set[i] - (i > 0 ? set[i - 1] : -1);
  return deltas;
}

/**
 * Ormrod's delta form: lists of `k` positive integers whose sum is at most `n`. Each is the gaps
 * of the combination with the same `reverse-lex` rank, and the limits are those of `combinations`.
 *
 * @example
 * deltaCombinations(4, 2).unrank(0); // => [3, 1]
 */
export function deltaCombinations(n: number, k: number): Ranking {
  return createView<number>(combinations(checkInteger("n", n), k, { order: "reverse-lex" }), {
    longest: k,
    write: toDeltas,
    read(deltas) {
      if (deltas.length !== k) throw new RangeError(expected("item", `length ${k}`, deltas.length));
      let sum = 0;
      return Array.from(deltas, (delta, i) => {
        sum += checkInteger(`item[${i}]`, delta, 1, n - sum - (k - 1 - i));
        return sum - 1;
      });
    },
  });
}
