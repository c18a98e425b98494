import type { Code, ParameterValues, Ranking, Variant } from "@enumerant/core";
import { describe, expectEqual, expectTrue } from "./expect.js";

/** One paper's tables and examples, with values transcribed from the paper. */
export interface Paper {
  /** The name of its fixture file. */
  readonly id: string;
  /** Authors, title and, where the paper gives one, year. */
  readonly citation: string;
  readonly cases: readonly Case[];
}

/**
 * How an item stands in the paper: right as printed, misprinted, damaged in the copy that we read,
 * missing from that copy, a time on the authors' machine, or not fixed by what the paper says.
 */
export type Status = "holds" | "misprint" | "scan" | "lost" | "timing" | "underdetermined";

/** A table, example, formula or listing. It has replays, or the reason that it can have none. */
export type Case = {
  readonly id: string;
  /** Where it stands in the paper. */
  readonly where: string;
  readonly shows: string;
  readonly status: Status;
  /** Every `misprint` has at least one. */
  readonly errata?: readonly Erratum[];
} & ({ readonly replays: readonly Replay[] } | { readonly notReplayable: string });

export interface Erratum<Value = unknown> {
  readonly printed: Value;
  readonly right: Value;
  /** Which value this is, and why the printed one cannot stand. */
  readonly reason: string;
}

/** A check on every variant that it applies to, or on one named function. */
export type Replay =
  | { readonly subject: string; run(): void }
  | { appliesTo(variant: Variant): boolean; run(variant: Variant): void };

export interface RankingTarget {
  readonly family: string;
  readonly order: string;
  readonly parameters: ParameterValues;
}

/** Runs `check` on each variant of a family and order that supports the parameters. */
export function onRankings(target: RankingTarget, check: (ranking: Ranking) => void): Replay {
  const { family, order, parameters } = target;
  return {
    appliesTo: (variant) =>
      variant.kind === "ranking" &&
      variant.family === family &&
      variant.order === order &&
      variant.supports(parameters),
    run: (variant) => check(variant.create(parameters) as Ranking),
  };
}

/** Runs `check` on each variant of a code that supports the parameters. */
export function onCodes(
  code: string,
  parameters: ParameterValues,
  check: (code: Code) => void,
): Replay {
  return {
    appliesTo: (variant) =>
      variant.kind === "code" && variant.code === code && variant.supports(parameters),
    run: (variant) => check(variant.create(parameters) as Code),
  };
}

/** Runs a check on a public function that has no variants. */
export function onFunction(subject: string, run: () => void): Replay {
  return { subject, run };
}

/** Items at given ranks, both ways. */
export function ranks(
  target: RankingTarget,
  rows: readonly (readonly [rank: number | bigint, item: readonly number[]])[],
): Replay {
  return onRankings(target, (ranking) => {
    for (const [rank, item] of rows) {
      expectEqual(ranking.unrank(rank), item, `unrank(${rank})`);
      expectEqual(ranking.rank(item), BigInt(rank), `rank(${describe(item)})`);
    }
  });
}

/** A whole order from rank 0: its size, every rank both ways, and its iteration. */
export function listing(target: RankingTarget, items: readonly (readonly number[])[]): Replay[] {
  const whole = onRankings(target, (ranking) => {
    expectEqual(ranking.size, BigInt(items.length), "size");
    expectEqual([...ranking], items, "iteration");
  });
  return [whole, ranks(target, [...items.entries()])];
}

/** Expects our value to be an erratum's right one, and that to differ from the printed one. */
export function expectCorrected<Value>(actual: Value, erratum: Erratum<Value>): void {
  expectEqual(actual, erratum.right, erratum.reason);
  expectTrue(describe(erratum.printed) !== describe(erratum.right), "the printed value differs");
}

/** Reads `"2 0 1"` or `"201"`, taking `base` off each element. */
export function word(text: string, base = 0): number[] {
  return text.split(text.includes(" ") ? " " : "").map((element) => Number(element) - base);
}

/** Reads `"012 021 102"` as a list of words. */
export function words(text: string, base = 0): number[][] {
  return text
    .trim()
    .split(/\s+/)
    .map((each) => word(each, base));
}

/** The integers from `first` to `last`, both included. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
