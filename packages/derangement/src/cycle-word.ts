import { readPermutation, toArray } from "@enumerant/core/kit";

/**
 * The cycle word of any permutation: each cycle with its least element last, the cycles by
 * ascending least element, and no brackets. This is the standard form of Mikawa and Tanaka,
 * "Linear time ranking and unranking of derangements", 2013, section 2.
 *
 * @example
 * toCycleWord([4, 6, 3, 2, 0, 1, 5]); // => [4, 0, 6, 5, 1, 3, 2]
 */
export function toCycleWord(permutation: ArrayLike<number>): number[] {
  const images = readPermutation("permutation", permutation);
  const written = new Uint8Array(images.length);
  const word: number[] = [];
  for (let least = 0; least < images.length; least++) {
    for (let element = images[least]; written[least] === 0; element = images[element]) {
      written[element] = 1;
      word.push(element);
    }
  }
  return word;
}

/**
 * The permutation, in one-line notation, that has this cycle word. A cycle ends at each entry that
 * is smaller than all later ones, so every ordering of `0..n-1` is a cycle word.
 *
 * @example
 * fromCycleWord([4, 0, 6, 5, 1, 3, 2]); // => [4, 6, 3, 2, 0, 1, 5]
 */
export function fromCycleWord(word: ArrayLike<number>): number[] {
  const entries = readPermutation("word", word);
  return toArray(readCycles(entries, new Uint32Array(entries.length)));
}

/** Writes the one-line notation of a cycle word to `out`, which must be another array. */
export function readCycles(word: Uint32Array, out: Uint32Array): Uint32Array {
  for (let i = word.length - 1, least = word[i]; i >= 0; i--) {
    const opensCycle = i === 0 || word[i - 1] < least;
    out[opensCycle ? least : word[i - 1]] = word[i];
    if (opensCycle && i > 0) least = word[i - 1];
  }
  return out;
}
