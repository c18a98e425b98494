import type { Family } from "@enumerant/core/kit";

export type NecklaceParameters = { n: number; density?: number; q?: number };

export const necklaceFamily: Family<NecklaceParameters> = {
  kind: "ranking",
  family: "necklaces",
  summary: "words of length n up to rotation, each as its least rotation",
  parameters: [
    { name: "n", type: "integer", summary: "the length of a word", required: true },
    { name: "density", type: "integer", summary: "the number of ones, if q is 2; any by default" },
    { name: "q", type: "integer", summary: "the size of the alphabet; 2 by default" },
  ],
  example: { n: 9, density: 4 },
  item: "necklace",
};

export const lyndonFamily: Family<NecklaceParameters> = {
  ...necklaceFamily,
  family: "lyndon-words",
  summary: "necklaces of length n that are not a shorter word repeated",
  example: { n: 8, density: 4 },
};
