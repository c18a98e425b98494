import type { Family } from "@enumerant/core/kit";

export const permutationFamily: Family<{ n: number; k?: number }> = {
  kind: "ranking",
  family: "permutations",
  summary: "orderings of n elements, or ordered picks of k of them",
  parameters: [
    { name: "n", type: "integer", summary: "the number of elements", required: true },
    { name: "k", type: "integer", summary: "how many to pick, in lex order only; all by default" },
  ],
  example: { n: 5 },
  item: "permutation",
  labels: "distinct",
};
