import { limits } from "@enumerant/core";
import { readWord } from "@enumerant/core/kit";

/**
 * The rotation of a word that comes first in lex order: the form in which `necklaces` ranks it.
 * It takes O(n) steps, for up to 2,000,000 symbols below 2^32.
 *
 * @example
 * leastRotation([1, 0, 1, 1, 0, 0]); // => [0, 0, 1, 0, 1, 1]
 */
export function leastRotation(word: ArrayLike<number>): number[] {
  const symbols = readWord("word", word, limits.universe);
  const n = symbols.length;
  // Where two starts differ after `matched` symbols, the larger loses, as do the starts it matched.
  let best = 0;
  for (let rival = 1, matched = 0; rival < n && matched < n;) {
    const difference = symbols[(rival + matched) % n] - symbols[(best + matched) % n];
    matched++;
    if (difference === 0) continue;
    if (difference > 0) rival += matched;
    else {
      best = Math.max(best + matched, rival);
      rival = best + 1;
    }
    matched = 0;
  }
  return Array.from(symbols, (_, i) => symbols[(best + i) % n]);
}
