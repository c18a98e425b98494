import { seededSource } from "@enumerant/core";
import { randomBelow } from "@enumerant/core/kit";

const EDGES = [2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n];

/**
 * The ranks to try, ascending: all of them if there are at most `count`, else both ends, both sides
 * of each arithmetic edge, and seeded random ones up to that count.
 */
export function probeRanks(size: bigint, count: number, seed = 1): bigint[] {
  if (size <= count) return Array.from({ length: Number(size) }, (_, rank) => BigInt(rank));
  const near = [0n, size / 2n, size - 1n, ...EDGES].flatMap((edge) => [edge - 1n, edge, edge + 1n]);
  const ranks = new Set(near.filter((rank) => rank >= 0n && rank < size));
  const source = seededSource(seed);
  while (ranks.size < count) ranks.add(randomBelow(size, source));
  return [...ranks].sort((a, b) => (a < b ? -1 : 1));
}
