import { combinations } from "@enumerant/combination";
import type { FixedRanking } from "@enumerant/core";
import { permutations } from "@enumerant/perm";
import type { Benchmark } from "../benchmark.js";
import { randomItems, randomRanks } from "../inputs.js";
import { raceNative } from "../native.js";

const BATCH = 50_000;

function batches(
  name: string,
  create: () => FixedRanking,
  source: string,
  sizes: readonly string[],
  within: number,
): Benchmark[] {
  return (["rankMany", "unrankMany"] as const).map((method) =>
    raceNative(`${method}, ${name}`, "scalar C", { within }, () => {
      const ranking = create();
      const ranks = Float64Array.from(randomRanks(ranking, BATCH), Number);
      const items = ranking.unrankMany(ranks);
      const [input, ours] =
        method === "rankMany"
          ? [items, ranking.rankMany.bind(ranking, items, new Float64Array(BATCH))]
          : [ranks, ranking.unrankMany.bind(ranking, ranks, new Uint8Array(items.length))];
      const flags = [...sizes, method === "rankMany" ? "-DRANK" : "-DUNRANK"];
      return { source, flags, input, expected: ours(), ours, operations: BATCH };
    }),
  );
}

function longPermutation(direction: "rank" | "unrank"): Benchmark {
  const n = 100_000;
  return raceNative(`${direction}, permutations of 100,000`, "C with GMP", { within: 4 }, () => {
    const ranking = permutations(n);
    const [item] = randomItems(ranking, 1);
    const rank = ranking.rank(item);
    const forms = [Uint32Array.from(item), ranking.pack(item)];
    const [input, expected] = direction === "rank" ? forms : forms.reverse();
    return {
      source: "long-permutation.c",
      flags: [`-DN=${n}`, `-D${direction.toUpperCase()}`, "-lgmp"],
      input,
      expected,
      ours: direction === "rank" ? () => ranking.rank(item) : () => ranking.unrank(rank),
      operations: 1,
    };
  });
}

export const benchmarks = [
  ...[12, 16].flatMap((n) =>
    batches(`permutations of ${n}`, () => permutations(n), "permutations.c", [`-DN=${n}`], 1.5),
  ),
  ...[
    [49, 6],
    [52, 5],
  ].flatMap(([n, k]) =>
    batches(
      `C(${n},${k})`,
      () => combinations(n, k),
      "combinations.c",
      [`-DN=${n}`, `-DK=${k}`],
      2,
    ),
  ),
  longPermutation("rank"),
  longPermutation("unrank"),
];
