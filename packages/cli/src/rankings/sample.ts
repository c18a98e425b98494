import { limits, seededSource } from "@enumerant/core";
import { checkLimit, expected, shuffledRanks } from "@enumerant/core/kit";
import { asUsage, UsageError } from "../errors.js";
import { printItems, type Listing } from "./print-items.js";
import type { Subject } from "./subject.js";

export interface SampleFlags {
  readonly count: number;
  readonly seed?: number;
}

/** The items of the library's `sample`, printed as they are drawn. */
export function sample(subject: Subject, { count, seed }: SampleFlags): Listing {
  const { ranking, longest } = subject;
  if (count > ranking.size) {
    const most = `at most ${ranking.size}, the number of items`;
    throw new UsageError(expected("--count", most, count));
  }
  // The shuffle remembers each rank that it drew, so the library's limit holds here too.
  const most = Math.min(limits.sampleCount, Math.floor(limits.sampleElements / longest));
  asUsage(() => checkLimit("--count", count, most, "one sample of items this long"));
  const ranks = shuffledRanks(ranking.size, seed === undefined ? undefined : seededSource(seed));
  function* items(): Generator<number[]> {
    for (let i = 0; i < count; i++) yield ranking.unrank(ranks.next().value as bigint);
  }
  return printItems(subject, items(), count);
}
