// Proposition 1 of Immink, "A Practical Method for Approaching the Channel Capacity of Constrained
// Channels", 1997. The inverse rank counts the larger words: wherever a zero stands and a one could
// have stood, all the words that go on with that one.
import type { RunLimits } from "../run-limits.js";
import type { Weights } from "./exact-weights.js";

/** The inverse rank of a word that obeys the limits. */
export function inverseRank(word: Uint32Array, { d, k }: RunLimits, weight: Weights): bigint {
  const n = word.length;
  let index = 0n;
  // A one can stand at the places from `first` to `last`.
  for (let j = 0, first = 0, last = n; j < n; j++) {
    if (word[j] === 1) {
      first = j + d + 1;
      last = j + k + 1;
    } else if (j >= first && j <= last) index += weight(n - j);
  }
  return index;
}

/** Fills `word` with the word of an inverse rank. */
export function inverseUnrank(
  index: bigint,
  word: Uint32Array,
  { d, k }: RunLimits,
  weight: Weights,
): void {
  const n = word.length;
  word.fill(0);
  for (let j = 0, last = n - 1; j <= last; j++) {
    const larger = weight(n - j);
    if (index >= larger) index -= larger;
    else {
      word[j] = 1;
      last = Math.min(j + k + 1, n - 1);
      j += d;
    }
  }
}
