import { expect } from "vitest";

export const upTo = (n) => [...Array(n).keys()];

/** `toEqual` is slow on long arrays. */
export function expectPair(ranking, rank, item) {
  expect(ranking.unrank(rank).join()).toBe(item.join());
  expect(ranking.rank(item)).toBe(rank);
}

/** Expects an item and the one before it to agree by rank and by successor. */
export function expectNeighbours(ranking, item) {
  const rank = ranking.rank(item);
  expect(ranking.unrank(rank).join()).toBe(item.join());
  if (rank === 0n) return;
  const before = ranking.unrank(rank - 1n);
  expect(ranking.rank(before)).toBe(rank - 1n);
  expect(ranking.next(before).join()).toBe(item.join());
}

/** Lengths from 0 to `length`, both ends included. */
export function cuts(length, count) {
  return [
    ...new Set([1, length - 1, ...upTo(count + 1).map((i) => Math.round((i * length) / count))]),
  ];
}
