import { binomial } from "@enumerant/bignum-fast";
import { KABAL } from "./citations.js";
import { combinationVariant, multicombinationVariant, type Algorithms } from "./paper-variant.js";

const trellis = {
  id: "kabal",
  order: "colex",
  method:
    "a path through a trellis of binomial coefficients; k of them to rank, O(n + k) to unrank",
  citation: KABAL,
} as const;

/** Equation 7 and appendix A. */
export const kabal = combinationVariant({
  ...trellis,
  algorithms: (n) => throughTrellis(n, 1, binomial),
});

/** Equation 18 and appendix B, with multiset coefficients. */
export const kabalRepeats = multicombinationVariant({
  ...trellis,
  algorithms: (n) => throughTrellis(n, 0, (element, taken) => binomial(element + taken - 1, taken)),
});

/** Taking an element also moves `step` to the side. The prose asks for "larger", which fails. */
function throughTrellis(
  n: number,
  step: number,
  term: (element: number, taken: number) => bigint,
): Algorithms {
  return {
    rank: (item) => item.reduce((rank, element, i) => rank + term(element, i + 1), 0n),
    unrank(rank, item) {
      for (let element = n - 1, left = item.length; left > 0;) {
        const toll = term(element, left);
        if (rank < toll) element--;
        else {
          rank -= toll;
          item[--left] = element;
          element -= step;
        }
      }
    },
  };
}
