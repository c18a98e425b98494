import type { ParameterValues } from "@enumerant/core";

/** How a family grows with one number, for timing all its variants alike. */
export interface Scale {
  /** The parameters in terms of n, in words. */
  readonly shape: string;
  readonly at: (n: number) => ParameterValues;
}

const plain: Scale = { shape: "n elements", at: (n) => ({ n }) };
const half = (name: string): Scale => ({
  shape: `${name} = n/2`,
  at: (n) => ({ n, [name]: n / 2 }),
});

const scales: Partial<Record<string, Scale>> = {
  tuples: { shape: "n decimal digits", at: (n) => ({ radices: new Array<number>(n).fill(10) }) },
  combinations: half("k"),
  multicombinations: half("k"),
  "multiset-permutations": {
    shape: "n/4 each of 4 kinds",
    at: (n) => ({ counts: new Array<number>(4).fill(n / 4) }),
  },
  "constant-sum-words": { shape: "sum = n, q = 3", at: (n) => ({ n, sum: n, q: 3 }) },
  necklaces: half("density"),
  "lyndon-words": half("density"),
  "rll-words": { shape: "d = 2, k = 7", at: (n) => ({ n, d: 2, k: 7 }) },
};

export function scaleOf(family: string): Scale {
  return scales[family] ?? plain;
}
