import type { Family } from "@enumerant/core/kit";

export const derangementFamily: Family<{ n: number }> = {
  kind: "ranking",
  family: "derangements",
  summary: "orderings of n elements that leave none in its own place",
  parameters: [{ name: "n", type: "integer", summary: "the number of elements", required: true }],
  example: { n: 5 },
  item: "permutation",
  labels: "distinct",
};
