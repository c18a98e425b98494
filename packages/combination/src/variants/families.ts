import type { Parameter } from "@enumerant/core";
import type { Algorithm, Family } from "@enumerant/core/kit";

export type Picks = { n: number; k: number };

const n: Parameter = {
  name: "n",
  type: "integer",
  summary: "the number of elements",
  required: true,
};
const k: Parameter = { name: "k", type: "integer", summary: "how many to pick", required: true };

export const subsetFamily: Family<{ n: number }> = {
  kind: "ranking",
  family: "subsets",
  summary: "all subsets of n elements",
  parameters: [n],
  example: { n: 4 },
  item: "set",
  labels: "distinct",
};

export const combinationFamily: Family<Picks> = {
  kind: "ranking",
  family: "combinations",
  summary: "ways to pick k of n elements",
  parameters: [n, k],
  example: { n: 6, k: 3 },
  item: "set",
  labels: "distinct",
};

export const multicombinationFamily: Family<Picks> = {
  kind: "ranking",
  family: "multicombinations",
  summary: "ways to pick k of n elements, repeats allowed",
  parameters: [n, k],
  example: { n: 4, k: 3 },
  item: "set",
  labels: "distinct",
};

export const multisetFamily: Family<{ counts: readonly number[] }> = {
  kind: "ranking",
  family: "multiset-permutations",
  summary: "distinct orderings of elements that repeat",
  parameters: [
    { name: "counts", type: "integers", summary: "the copies of each element", required: true },
  ],
  example: { counts: [2, 1, 2] },
  item: "word",
  labels: "repeated",
};

export const constantSumFamily: Family<{ n: number; sum: number; q?: number }> = {
  kind: "ranking",
  family: "constant-sum-words",
  summary: "words of n digits with a given sum",
  parameters: [
    { ...n, summary: "the number of digits" },
    { name: "sum", type: "integer", summary: "the sum of the digits", required: true },
    { name: "q", type: "integer", summary: "every digit is below this; no bound by default" },
  ],
  example: { n: 4, sum: 5, q: 3 },
  item: "word",
};

/** Keeps a variant of multiset permutations to short words. */
export function withinLength(
  longest: number,
): Required<Pick<Algorithm<{ counts: readonly number[] }>, "sizes" | "supports">> {
  return {
    sizes: `counts that sum to at most ${longest}`,
    supports: ({ counts }) => counts.reduce((sum, count) => sum + count, 0) <= longest,
  };
}
