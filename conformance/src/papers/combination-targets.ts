import type { RankingTarget } from "../fixture.js";

export function subsetsOf(n: number, order: string): RankingTarget {
  return { family: "subsets", order, parameters: { n } };
}

export function combinationsOf(n: number, k: number, order: string): RankingTarget {
  return { family: "combinations", order, parameters: { n, k } };
}

export function multicombinationsOf(n: number, k: number, order: string): RankingTarget {
  return { family: "multicombinations", order, parameters: { n, k } };
}

export function multisetOf(counts: readonly number[], order: string): RankingTarget {
  return { family: "multiset-permutations", order, parameters: { counts } };
}

/** The places of the ones of a binary word, counted from the left. */
export function onesOf(bits: readonly number[]): number[] {
  return bits.flatMap((bit, place) => (bit ? [place] : []));
}

/** Reads a table of integers, a row to a line. */
export function table(text: string): bigint[][] {
  return text
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(BigInt));
}
