import { seededSource, type FixedRanking, type Ranking } from "@enumerant/core";
import type { ParameterValues, RankingVariant } from "@enumerant/core";
import { NUMBER_TIER_SIZE } from "@enumerant/core/kit";
import { brief, describe, expectEqual, expectThrows, expectTrue } from "../expect.js";
import { lex, type Reference } from "../references/reference.js";
import { lawOver, type Law } from "./law.js";
import { probeRanks } from "./probes.js";

const PROBES = 28;

/** The laws of a ranking variant. A new family has no reference, and a new order no default. */
export function rankingLaws(
  variant: RankingVariant,
  reference: Reference | undefined,
  standard: RankingVariant | undefined,
): Law[] {
  const sizes = [variant.example, ...(reference?.small ?? []), ...(reference?.large ?? [])];
  const law = (id: string, check: (ranking: Ranking, parameters: ParameterValues) => void): Law =>
    lawOver(id, variant, sizes, (parameters) => check(variant.create(parameters), parameters));
  const laws = [
    law("round-trip", roundTrip),
    law("iteration", iteration),
    law("call-forms", callForms),
    law("ownership", ownership),
    law("bad-input", badInput),
  ];
  if (reference) {
    laws.unshift(
      lawOver("brute-force", variant, [variant.example, ...reference.small], (parameters) =>
        bruteForce(variant, reference, parameters),
      ),
    );
  }
  if (standard && standard !== variant) {
    laws.push(law("agreement", (ranking, size) => agreement(ranking, standard.create(size))));
  }
  return laws;
}

/** The ranking lists exactly the members, in its order, and refuses their near misses. */
function bruteForce(variant: RankingVariant, reference: Reference, size: ParameterValues): void {
  const ranking = variant.create(size);
  const members = reference.members(size);
  expectEqual(ranking.size, BigInt(members.length), "size");
  const listed = members.map((_, rank) => ranking.unrank(rank));
  expectEqual(lex(listed), lex(members), "the set of items");
  const ordered = reference.orders[variant.order]?.(members, size) ?? listed;
  ordered.forEach((item, rank) => {
    expectEqual(listed[rank], item, `unrank(${rank})`);
    expectEqual(ranking.rank(item), BigInt(rank), `rank(${describe(item)})`);
  });
  expectEqual([...ranking], ordered, "iteration");

  const known = new Set(members.map(describe));
  for (const rank of probeRanks(ranking.size, 8)) {
    for (const near of nearMisses(listed[Number(rank)])) {
      const member = known.has(describe(variant.item === "set" ? near.toSorted(ascending) : near));
      expectEqual(ranking.has(near), member, `has(${describe(near)})`);
      if (!member) expectThrows(() => ranking.rank(near), "RangeError", `rank(${describe(near)})`);
    }
  }
}

function ascending(a: number, b: number): number {
  return a - b;
}

function nearMisses(item: readonly number[]): number[][] {
  const changed = item.flatMap((element, place) =>
    [element - 1, element + 1, item[0]].map((other) => item.with(place, other)),
  );
  return [...changed, item.toReversed(), item.slice(1), [...item, 0]];
}

function probes(ranking: Ranking, count: number = PROBES): [rank: bigint, item: number[]][] {
  return probeRanks(ranking.size, count).map((rank) => [rank, ranking.unrank(rank)]);
}

function roundTrip(ranking: Ranking): void {
  for (const [rank, item] of probes(ranking)) {
    expectTrue(ranking.has(item), `it has ${brief(item)}, its own item at rank ${rank}`);
    expectEqual(ranking.rank(item), rank, `rank(unrank(${rank}))`);
  }
}

function agreement(ranking: Ranking, standard: Ranking): void {
  expectEqual(ranking.size, standard.size, "size beside the default");
  for (const [rank, item] of probes(standard)) {
    expectEqual(ranking.unrank(rank), item, `unrank(${rank}) beside the default`);
    expectEqual(ranking.rank(item), rank, `rank(${brief(item)}) beside the default`);
  }
}

function iteration(ranking: Ranking): void {
  for (const [start, item] of probes(ranking, 12)) {
    const end = start + 2n < ranking.size ? start + 2n : ranking.size;
    const items = end - start === 2n ? [item, ranking.unrank(start + 1n)] : [item];
    expectEqual([...ranking.range(start, end)], items, `range from ${start}`);
    expectEqual(ranking.next(item), items.at(1), `next after rank ${start}`);
    const visited: number[][] = [];
    ranking.visit((each) => visited.push(Array.from(each)) < 2, start);
    expectEqual(visited, items, `visit from ${start}`);
  }
}

function callForms(ranking: Ranking): void {
  const pairs = probes(ranking, 12);
  for (const [rank, item] of pairs) {
    expectEqual(ranking.rank(Uint32Array.from(item)), rank, "rank of a typed array");
    expectEqual(ranking.unpack(ranking.pack(item)), item, `unpack(pack) at rank ${rank}`);
    if (rank < NUMBER_TIER_SIZE) expectEqual(ranking.unrank(Number(rank)), item, "a number rank");
  }
  const count = Math.min(pairs.length, 3);
  const drawn = ranking.sample(count, seededSource(1)).map((item) => ranking.rank(item));
  expectEqual(new Set(drawn).size, count, "distinct items in a sample");
  if (!("rankNumber" in ranking)) return;

  const fixed = ranking as FixedRanking;
  for (const [rank, item] of pairs) {
    expectEqual(fixed.unrankInto(rank, new Uint32Array(fixed.length).fill(7)), item, "unrankInto");
  }
  const ranks = pairs.map(([rank]) => Number(rank));
  const items = Uint32Array.from(pairs.flatMap(([, item]) => item));
  if (fixed.size > NUMBER_TIER_SIZE) {
    expectThrows(() => fixed.rankNumber(pairs[0][1]), "RangeError", "rankNumber above 2^53");
    expectThrows(() => fixed.rankMany(items), "RangeError", "rankMany above 2^53");
    expectThrows(() => fixed.unrankMany([0]), "RangeError", "unrankMany above 2^53");
    return;
  }
  pairs.forEach(([, item], i) => expectEqual(fixed.rankNumber(item), ranks[i], "rankNumber"));
  expectEqual(fixed.rankMany(items, new Float64Array(ranks.length)), ranks, "rankMany");
  expectEqual(fixed.unrankMany(ranks), items, "unrankMany");

  // A long batch of the narrowest type may take a path of its own.
  const batch = Float64Array.from({ length: ranks.length * 11 }, (_, i) => ranks[i % ranks.length]);
  const unranked = fixed.unrankMany(batch);
  expectEqual(unranked, new Array(11).fill(Array.from(items)).flat(), "a long unrankMany");
  expectEqual(fixed.rankMany(unranked, new Float64Array(batch.length)), batch, "a long rankMany");
}

/** Inputs are never changed, and a result is not the ranking's own buffer. */
function ownership(ranking: Ranking): void {
  for (const [rank, item] of probes(ranking, 4).slice(-4)) {
    const original = [...item];
    for (const input of [item, Uint32Array.from(item)]) {
      for (const method of ["rank", "has", "next", "pack"] as const) {
        ranking[method](input);
        expectEqual(input, original, `the input after ${method}`);
      }
    }
    item.fill(-1);
    expectEqual(ranking.unrank(rank), original, "unrank after its last result was overwritten");
    expectTrue(!item.some((element) => element >= 0), "unrank leaves its earlier results alone");
  }
}

function badInput(ranking: Ranking): void {
  for (const rank of [-1, -1n, ranking.size, ranking.size + 2n ** 64n, 0.5, NaN, 2 ** 53]) {
    expectThrows(() => ranking.unrank(rank), "RangeError", `unrank(${brief(rank)})`);
  }
  expectThrows(() => ranking.unrank("0" as never), "TypeError", "unrank of a string");
  expectThrows(() => ranking.rank(null as never), "TypeError", "rank(null)");
  const item = ranking.size > 0n ? ranking.unrank(ranking.size - 1n) : [];
  if (item.length === 0) return;
  for (const element of [-1, item[0] + 0.5, NaN, item[0] + 2 ** 32, String(item[0])]) {
    const bad = item.with(0, element as number);
    const errorName = typeof element === "string" ? "TypeError" : "RangeError";
    expectThrows(() => ranking.rank(bad), errorName, `rank(${brief(bad)})`);
    expectEqual(ranking.has(bad), false, `has(${brief(bad)})`);
  }
}
