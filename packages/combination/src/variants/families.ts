import type { Family } from "@enumerant/core/kit";

export const combinationFamily: Family<{ n: number; k: number }> = {
  kind: "ranking",
  family: "combinations",
  summary: "ways to pick k of n elements",
  parameters: [
    { name: "n", type: "integer", summary: "the number of elements", required: true },
    { name: "k", type: "integer", summary: "how many to pick", required: true },
  ],
  example: { n: 6, k: 3 },
  item: "set",
  labels: "distinct",
};
