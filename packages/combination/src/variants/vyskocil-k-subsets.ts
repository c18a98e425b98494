import { binomial } from "@enumerant/bignum-fast";
import { VYSKOCIL } from "./citations.js";
import { combinationVariant } from "./paper-variant.js";

/** The slides' successor is the default's own, so it is not written again. */
export const vyskocilKSubsets = combinationVariant({
  id: "vyskocil",
  order: "lex",
  method: "a binomial coefficient for each element passed over; O(n) of them",
  citation: VYSKOCIL,
  algorithms(n, k) {
    const withElement = (element: number, i: number): bigint =>
      binomial(n - 1 - element, k - 1 - i);
    return {
      rank(set) {
        let rank = 0n;
        for (let i = 0, element = 0; i < k; i++, element++) {
          while (element < set[i]) rank += withElement(element++, i);
        }
        return rank;
      },
      unrank(rank, set) {
        for (let i = 0, element = 0; i < k; element++) {
          const sets = withElement(element, i);
          if (sets <= rank) rank -= sets;
          else set[i++] = element;
        }
      },
    };
  },
});
