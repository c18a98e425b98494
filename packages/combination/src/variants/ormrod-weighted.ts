import { limits } from "@enumerant/core";
import { largestFitting } from "../search.js";
import { ORMROD } from "./citations.js";
import { decode, encode } from "./ormrod-recursive.js";
import { combinationVariant } from "./paper-variant.js";

/** Algorithm 4: strides of n / k, the mean gap, then a binary search within one stride. */
export const ormrodWeighted = combinationVariant({
  id: "ormrod-weighted",
  order: "reverse-lex",
  method: "a weighted binary search; O(k log(n / k)) binomial coefficients",
  citation: ORMROD,
  most: { n: limits.universe, k: 500 },
  algorithms: (n) => ({
    rank: (set) => encode(n, set),
    unrank: (rank, set) =>
      decode(n, rank, set, 0, (from, k, fits) => {
        const stride = Math.ceil(n / k);
        while (!fits(from + stride - 1)) from += stride;
        return largestFitting(from - 1, from + stride - 2, (element) => !fits(element)) + 1;
      }),
  }),
});
