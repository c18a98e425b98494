// The end of a word, which names the balancing index and cancels the interfix's unbalance. Immink,
// Weber and Ferreira call it the prefix.
import { Prefixes } from "../run-words/prefixes.js";
import type { RunWords } from "../run-words/run-words.js";
import { Suffixes } from "../run-words/suffixes.js";
import type { InterfixSettings } from "./settings.js";

/** A set of words, and how one of them meets the run that is open before it. */
export interface Tail {
  readonly words: RunWords;
  /** Whether its first run goes on at the level of an open run of so many symbols. */
  continues(open: number): boolean;
  /** How many symbols of its last run move to the front, to lengthen the open run. */
  shift(open: number, lastRun: number): number;
  /** Its runs, from the lengths between its ones. The first length is that before any one. */
  runsOf(pieces: number[]): number[];
}

/** The tail with which each construction cascades. */
export function tailOf({ d, construction, range }: InterfixSettings): Tail {
  if (construction <= 2) {
    const words = new Prefixes(range, { shortest: d, longest: Infinity });
    return { words, continues: () => true, shift: () => 0, runsOf: (pieces) => pieces };
  }
  if (construction === 4) {
    const words = new Prefixes(range, range);
    return { words, continues: () => false, shift: () => 0, runsOf: (pieces) => pieces.slice(1) };
  }
  // The modified Construction 3 of Paluncic, Maharaj and Ferreira. An even number of runs ends on
  // the open run's level, so turning the word keeps its unbalance. The longer of the two runs is
  // closed and the shorter stays open, which suits whatever could have followed the open run.
  return {
    words: new Suffixes(range, 2),
    continues: () => false,
    shift: (open, lastRun) => Math.max(0, lastRun - open),
    runsOf: ([moved, ...runs]) => runs.map((run, i) => (i === runs.length - 1 ? run + moved : run)),
  };
}
