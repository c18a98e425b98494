// The worker's half of the Rankings view.
import type { Ranking, RankingVariant } from "@enumerant/core";
import { bitLength, checkChoice, checkRank } from "@enumerant/core/kit";
import { leastRotation } from "@enumerant/necklace";
import { rankings, type Subject } from "../catalog.js";
import { attempt, checkPageLimit, readDigits, readList, readParameters } from "../work/input.js";
import type { Problem } from "../work/input.js";
import { recent } from "../work/recent.js";

const MOST_ELEMENTS = 20_000;
const MOST_RANK_BITS = 300_000;
const LISTED = 7n;
const LISTED_ELEMENTS = 64;

export interface Query {
  readonly subject: Subject;
  /** One order, or two to compare. */
  readonly orders: readonly string[];
  readonly rank?: string;
  /** An item to rank; it comes before `rank`. */
  readonly item?: string;
}

/** One order at one rank. */
export interface Place {
  readonly order: string;
  readonly item: readonly number[];
  /** The ranks round about, each with the start of its item. */
  readonly nearby: readonly { rank: string; head: readonly number[]; length: number }[];
  /** The rank that this item has in the other order. */
  readonly elsewhere?: { order: string; rank: string };
}

export interface Location {
  readonly kind: RankingVariant["item"];
  /** The number of elements to pick from, in a family that picks. */
  readonly universe?: number;
  readonly size: string;
  readonly bits: number;
  /** Left out, as are the places, if there is no item or the query names none. */
  readonly rank?: string;
  readonly places: readonly Place[];
  /** The item as typed, member or not. */
  readonly draft?: readonly number[];
  readonly problems: readonly Problem[];
}

interface Opened {
  readonly variant: RankingVariant;
  readonly ranking: Ranking;
  readonly universe?: number;
}

const open = recent(({ name, order, ...subject }: Subject & { order: string }): Opened => {
  const own = rankings.filter((each) => each.family === name && each.order === order);
  const ids = own.map(({ id }) => id);
  const variant = own[ids.indexOf(checkChoice("variant", subject.variant, ids))];
  const parameters = readParameters(variant, subject.parameters);
  const ranking = variant.create(parameters);
  checkPageLimit("bits in a rank", bitLength(ranking.size), MOST_RANK_BITS);
  return {
    variant,
    ranking,
    ...(variant.labels === "distinct" && { universe: Number(parameters.n) }),
  };
});

export function locate(query: Query): Location {
  const { subject, orders } = query;
  const problems: Problem[] = [];
  const first = open({ ...subject, order: orders[0] });
  const { variant, ranking, universe } = first;
  const { size } = ranking;
  const second = orders
    .slice(1)
    .flatMap(
      (order) =>
        attempt(problems, "versus", () => open({ ...subject, variant: "default", order })) ?? [],
    );
  const { item: itemText, rank: rankText } = query;
  let draft: number[] | undefined;
  let rank: bigint | undefined;
  if (itemText !== undefined) {
    rank = attempt(problems, "item", () => {
      draft = readItem(itemText);
      return ranking.rank(variant.item === "necklace" ? leastRotation(draft) : draft);
    });
  } else if (rankText !== undefined) {
    rank = attempt(problems, "rank", () => readRank(rankText, size));
  } else if (size > 0n) {
    // The first items of an order are the least telling ones.
    rank = (size * 618n) / 1000n;
  }
  const sides = [first, ...second];
  const at = rank;
  const places = at === undefined ? [] : sides.map((side, i) => placeOf(side, at, sides.at(1 - i)));
  const bits = size > 0n ? bitLength(size - 1n) : 0;
  const kind = variant.item;
  return {
    kind,
    universe,
    size: String(size),
    bits,
    rank: rank?.toString(),
    places,
    draft,
    problems,
  };
}

function readRank(text: string, size: bigint): bigint {
  return checkRank("rank", BigInt(readDigits("rank", text)), size);
}

function readItem(text: string): number[] {
  const elements = readList("item", text);
  checkPageLimit("item.length", elements.length, MOST_ELEMENTS);
  return elements;
}

function placeOf({ variant, ranking }: Opened, rank: bigint, other?: Opened): Place {
  const item = ranking.unrank(rank);
  checkPageLimit("elements in an item", item.length, MOST_ELEMENTS);
  const end = smaller(larger(rank - LISTED / 2n, 0n) + LISTED, ranking.size);
  const start = larger(end - LISTED, 0n);
  const nearby = Array.from(ranking.range(start, end), (each, i) => ({
    rank: String(start + BigInt(i)),
    head: each.slice(0, LISTED_ELEMENTS),
    length: each.length,
  }));
  const elsewhere = other && { order: other.variant.order, rank: String(other.ranking.rank(item)) };
  return { order: variant.order, item, nearby, elsewhere };
}

const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
