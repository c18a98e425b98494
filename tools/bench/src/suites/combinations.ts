import { combinations } from "@enumerant/combination";
import { variants } from "@enumerant/combination/variants";
import type { Ranking } from "@enumerant/core";
import generatorics from "generatorics";
import { Combination } from "js-combinatorics";
import { deepStrictEqual } from "node:assert";
import { race, type Benchmark, type Contest, type Target } from "../benchmark.js";
import { randomRanks } from "../inputs.js";
import { formatMemory, peakMemory } from "../memory.js";
import { drain, upTo } from "../workloads.js";

type Direction = "rank" | "unrank";

const DIRECTIONS = ["rank", "unrank"] as const;

/** Both directions on some uniform items of a ranking, checked against each other. */
function workOf(ranking: Ranking, count: number): Record<Direction, () => unknown> {
  const ranks = randomRanks(ranking, count);
  const items = ranks.map((rank) => ranking.unrank(rank));
  const work = {
    rank: () => items.map((item) => ranking.rank(item)),
    unrank: () => ranks.map((rank) => ranking.unrank(rank)),
  };
  deepStrictEqual(work.rank(), ranks);
  return work;
}

/** Two pieces of work that differ, and that `workOf` has checked. */
function unlike(operations: number, ours: () => unknown, peer: () => unknown): Contest {
  return { operations, ours, peer, check: () => undefined };
}

function tabled(n: number, k: number, faster: number, count: number): Benchmark[] {
  const unrank = race(`unrank, C(${n},${k})`, "js-combinatorics", { faster }, () => {
    const ours = combinations(n, k);
    const peer = new Combination(upTo(n), k);
    const ranks = randomRanks(ours, count);
    return {
      operations: count,
      ours: () => ranks.map((rank) => ours.unrank(rank)),
      peer: () => ranks.map((rank) => peer.at(rank)),
    };
  });
  const rank = race(`rank, C(${n},${k})`, "our unrank", { within: 1 }, () => {
    const work = workOf(combinations(n, k), count);
    return unlike(count, work.rank, work.unrank);
  });
  return [unrank, rank];
}

const iterate = race("all of C(24,8) by iterator", "generatorics", { faster: 8 }, () => {
  const ours = combinations(24, 8);
  return {
    operations: Number(ours.size),
    ours: () => drain(ours),
    peer: () => drain(generatorics.combination(upTo(24), 8)),
  };
});

/** Ormrod's linear search is the method that moves one bigint along a position at a time. */
function dense(direction: Direction, id: string, target?: Target): Benchmark {
  return race(`${direction}, C(100000,50000)`, `variant ${id}`, target, () => {
    const size = { n: 100_000, k: 50_000 };
    const [ours, peer] = ["default", id].map((name) => {
      const [variant] = variants.filter(
        (each) =>
          each.family === "combinations" && each.order === "reverse-lex" && each.id === name,
      );
      return workOf(variant.create(size), 1)[direction];
    });
    return { ours, peer };
  });
}

function growth(direction: Direction): Benchmark {
  return race(`${direction}, C(1000000,500000)`, "ours at n = 100,000", { within: 25 }, () => {
    const [large, small] = [1_000_000, 100_000].map((n) => workOf(combinations(n, n / 2), 1));
    return unlike(1, large[direction], small[direction]);
  });
}

const memory: Benchmark = {
  work: "peak memory of both, C(1000000,500000)",
  peer: "a budget of 1 GB",
  target: { within: 1 },
  measure: () => ({
    ours: peakMemory(
      'import { combinations } from "@enumerant/combination"',
      "const all = combinations(1_000_000, 500_000); all.rank(all.random());",
    ),
    peer: 1e9,
    format: formatMemory,
  }),
};

/** With the cost set by k, a universe a thousand times as large adds only the longer integers. */
function sparse(n: number, k: number): Benchmark[] {
  return DIRECTIONS.map((direction) =>
    race(`${direction}, C(${n},${k})`, `ours at n = ${n / 1000}`, { within: 4 }, () => {
      const [large, small] = [n, n / 1000].map((places) => workOf(combinations(places, k), 50));
      return unlike(50, large[direction], small[direction]);
    }),
  );
}

export const benchmarks = [
  ...tabled(49, 6, 300, 1000),
  ...tabled(2048, 32, 1000, 20),
  ...tabled(1000, 500, 1000, 4),
  iterate,
  dense("rank", "ormrod-linear", { faster: 5 }),
  dense("unrank", "ormrod-linear", { faster: 3 }),
  ...DIRECTIONS.map((direction) => dense(direction, "ryabko")),
  ...DIRECTIONS.map(growth),
  memory,
  ...sparse(1_000_000_000, 3),
  ...sparse(4_000_000_000, 50),
];
