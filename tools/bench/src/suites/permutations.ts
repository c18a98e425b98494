import { permutations } from "@enumerant/perm";
import generatorics from "generatorics";
import { Permutation } from "js-combinatorics";
import { deepStrictEqual } from "node:assert";
import permutationRank from "permutation-rank";
import { race, type Benchmark } from "../benchmark.js";
import { randomItems, randomRanks } from "../inputs.js";
import { formatMemory, peakMemory } from "../memory.js";
import { drain, upTo } from "../workloads.js";

const BATCH = 2000;

function unrank(n: number, faster: number): Benchmark {
  return race(`unrank, n = ${n}`, "js-combinatorics", { faster }, () => {
    const ours = permutations(n);
    const peer = new Permutation(upTo(n));
    const ranks = randomRanks(ours, Math.ceil((2 * BATCH) / n));
    return {
      operations: ranks.length,
      ours: () => ranks.map((rank) => ours.unrank(rank)),
      peer: () => ranks.map((rank) => peer.at(rank)),
    };
  });
}

// permutation-rank has an order of its own, so each side is checked by its own round trip.
const rankNumber = race("rankNumber, n = 12", "permutation-rank", { faster: 6 }, () => {
  const ours = permutations(12);
  const items = randomItems(ours, BATCH);
  return {
    operations: BATCH,
    ours: () => items.reduce((sum, item) => sum + ours.rankNumber(item), 0),
    peer: () => items.reduce((sum, item) => sum + permutationRank.rank(item), 0),
    check() {
      for (const item of items) {
        deepStrictEqual(ours.unrank(ours.rankNumber(item)), item);
        deepStrictEqual(permutationRank.unrank(12, permutationRank.rank(item)), item);
      }
    },
  };
});

const unrankInto = race("unrankInto, n = 12", "permutation-rank", { faster: 1 }, () => {
  const ours = permutations(12);
  const ranks = randomRanks(ours, BATCH).map(Number);
  const out = upTo(12);
  return {
    operations: BATCH,
    ours: () => ranks.reduce((sum, rank) => sum + ours.unrankInto(rank, out)[5], 0),
    peer: () => ranks.reduce((sum, rank) => sum + permutationRank.unrank(12, rank, out)[5], 0),
    check() {
      for (const rank of ranks) {
        deepStrictEqual(ours.rankNumber(ours.unrankInto(rank, out)), rank);
        deepStrictEqual(permutationRank.rank(permutationRank.unrank(12, rank, out)), rank);
      }
    },
  };
});

const nine = permutations(9);

const iterate = race("all of n = 9 by iterator", "generatorics", { faster: 8 }, () => ({
  operations: Number(nine.size),
  ours: () => drain(nine),
  peer: () => drain(generatorics.permutation(upTo(9))),
}));

const visit = race("all of n = 9 by visit", "generatorics", { faster: 30 }, () => ({
  operations: Number(nine.size),
  ours() {
    let sum = 0;
    nine.visit((item) => {
      sum += item[0] + item[8];
    });
    return sum;
  },
  peer: () => drain(generatorics.permutation(upTo(9))),
}));

function growth(direction: "rank" | "unrank"): Benchmark {
  return race(`${direction}, n = 1,000,000`, "ours at n = 100,000", { within: 20 }, () => {
    const [large, small] = [1_000_000, 100_000].map((n) => {
      const ranking = permutations(n);
      const [rank] = randomRanks(ranking, 1);
      const item = ranking.unrank(rank);
      return { rank: () => ranking.rank(item), unrank: () => ranking.unrank(rank), expected: rank };
    });
    return {
      ours: large[direction],
      peer: small[direction],
      check: () => deepStrictEqual([large.rank(), small.rank()], [large.expected, small.expected]),
    };
  });
}

const memory: Benchmark = {
  work: "peak memory of both, n = 1,000,000",
  peer: "ours at n = 100,000",
  target: { within: 12 },
  measure() {
    const [ours, peer] = [1_000_000, 100_000].map((n) =>
      peakMemory(
        'import { permutations } from "@enumerant/perm"',
        `const all = permutations(${n}); all.rank(all.random());`,
      ),
    );
    return { ours, peer, format: formatMemory };
  },
};

export const benchmarks = [
  unrank(12, 25),
  unrank(52, 15),
  unrank(1000, 25),
  rankNumber,
  unrankInto,
  iterate,
  visit,
  growth("rank"),
  growth("unrank"),
  memory,
];
