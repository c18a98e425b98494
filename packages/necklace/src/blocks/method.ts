import { limits } from "@enumerant/core";
import { periodOf } from "../prenecklace.js";
import type { Method } from "../ranking.js";
import type { Shape } from "../shape.js";
import { nextNecklace, nextWithDensity } from "../successors.js";
import { anyDensityCounter } from "./any-density.js";
import type { BlockCounter } from "./counter.js";
import { FixedDensityCounter } from "./fixed-density.js";
import { Search } from "./search.js";

/** The tuned algorithm: every question becomes a count of the items above a prefix. */
export function blockMethod(shape: Shape, size: bigint): Method {
  const { n, q, density, aperiodic } = shape;
  let kept: BlockCounter | undefined;

  function counter(): BlockCounter {
    if (kept) return kept;
    if (density === undefined) return (kept = anyDensityCounter(shape));
    const made = new FixedDensityCounter(n, density, aperiodic);
    // A table above the cap lasts for one call only.
    if (made.bytes <= limits.tableBytes) kept = made;
    return made;
  }

  /** Moves to the first item above a prefix, if there is one. */
  function skipPast(word: Uint32Array, length: number): boolean {
    const blocks = counter();
    const above = blocks.above(word, length);
    if (above > 0n) new Search(blocks, shape, above - 1n, word).run();
    return above > 0n;
  }

  return {
    rank: (word) => size - 1n - counter().above(word, n),
    unrank: (rank, out) => new Search(counter(), shape, size - 1n - rank, out).run(),
    successor:
      density === undefined ? nextNecklace(q, aperiodic) : nextWithDensity(aperiodic, skipPast),
    countWithPrefix(prefix) {
      const period = periodOf(prefix, prefix.length);
      if (period === 0) return 0n;
      const blocks = counter();
      const above = blocks.above(prefix, prefix.length);
      // The prefix is the least prenecklace that starts with its first period, so the items before
      // it end with those that start with the word just below that period.
      if (prefix[period - 1] === 0) return size - above;
      prefix[period - 1]--;
      return blocks.above(prefix, period) - above;
    },
  };
}
