import { ORMROD } from "./citations.js";
import { combinationVariant } from "./paper-variant.js";

/** Algorithm 5, whose loop is rebuilt from the prose, and the encoder that the paper suggests. */
export const ormrodLinear = combinationVariant({
  id: "ormrod-linear",
  order: "reverse-lex",
  method: "one coefficient, moved on a place at a time by ratio; O(n) big steps",
  citation: ORMROD,
  most: { n: 100_000, k: 100_000 },
  algorithms(n, k, size) {
    /** `take` is asked about each element in turn, with the number of sets that lack it. */
    function walk(take: (element: number, i: number, without: bigint) => boolean): void {
      let without = (size * BigInt(n - k)) / BigInt(n);
      for (let element = 0, i = 0; i < k - 1; element++) {
        const later = n - 1 - element;
        // Passing an element scales by (m - t) / m. The printed identity is off by one.
        const factor = take(element, i, without) ? k - i++ : later - (k - i);
        without = (without * BigInt(factor)) / BigInt(later);
      }
    }
    return {
      rank(set) {
        if (k === 0) return 0n;
        let rank = BigInt(n - 1 - set[k - 1]);
        walk((element, i, without) => {
          if (element === set[i]) rank += without;
          return element === set[i];
        });
        return rank;
      },
      unrank(rank, set) {
        if (k === 0) return;
        walk((element, i, without) => {
          if (without > rank) return false;
          rank -= without;
          set[i] = element;
          return true;
        });
        set[k - 1] = n - 1 - Number(rank);
      },
    };
  },
});
