import { variants } from "@enumerant/conformance";
import { timeTogether } from "@enumerant/conformance/timing";
import type { RankingVariant } from "@enumerant/core";
import { deepStrictEqual } from "node:assert";
import { randomRanks } from "./inputs.js";
import { scaleOf } from "./scales.js";

const SIZES = [8, 16, 32, 64, 128, 256, 1024, 4096, 16_384];
/** A variant that has become this slow, in nanoseconds a call, is not tried at the next size. */
const SLOWEST = 4e6;
const ROUND_MS = 3;

export type Direction = "rank" | "unrank";

/** Nanoseconds a call against n, for one variant. */
export interface Curve extends Record<Direction, [n: number, time: number][]> {
  readonly variant: RankingVariant;
}

export function families(): string[] {
  return [...new Set(variants.flatMap((each) => (each.kind === "ranking" ? each.family : [])))];
}

/** Times every variant of a family at growing sizes, each checked against its default. */
export function curvesOf(family: string): Curve[] {
  const curves = variants.flatMap((variant): Curve[] =>
    variant.kind === "ranking" && variant.family === family
      ? [{ variant, rank: [], unrank: [] }]
      : [],
  );
  const quick = ({ rank, unrank }: Curve): boolean =>
    [...rank, ...unrank].every(([, time]) => time < SLOWEST);
  for (const standard of curves.filter(({ variant }) => variant.id === "default")) {
    const kin = curves.filter(({ variant }) => variant.order === standard.variant.order);
    for (const n of SIZES) {
      const parameters = scaleOf(family).at(n);
      const live = kin.filter((curve) => quick(curve) && curve.variant.supports(parameters));
      if (live[0] !== standard || !measure(live, n)) break;
    }
  }
  return curves;
}

/** Adds a point to each curve, the first being the default's; `false` past the family's limit. */
function measure(curves: readonly Curve[], n: number): boolean {
  const parameters = scaleOf(curves[0].variant.family).at(n);
  let rankings;
  try {
    rankings = curves.map(({ variant }) => variant.create(parameters));
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("limit")) return false;
    throw error;
  }
  const [tuned] = rankings;
  const ranks = randomRanks(tuned, Math.ceil(256 / n));
  const items = ranks.map((rank) => tuned.unrank(rank));
  for (const direction of ["rank", "unrank"] as const) {
    const timed = curves.flatMap((curve, i) => {
      if ((curve.variant.only ?? direction) !== direction) return [];
      const run = (): unknown =>
        direction === "rank"
          ? items.map((item) => rankings[i].rank(item))
          : ranks.map((rank) => rankings[i].unrank(rank));
      deepStrictEqual(run(), direction === "rank" ? ranks : items);
      return [{ points: curve[direction], run }];
    });
    const times = timeTogether(
      timed.map(({ run }) => run),
      ROUND_MS,
    );
    timed.forEach(({ points }, i) => points.push([n, times[i] / ranks.length]));
  }
  return true;
}
