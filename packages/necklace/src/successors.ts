// Both successors raise the last symbol that can go up. That makes the prefix a Lyndon word, and
// the least way to go on from a Lyndon word is to repeat it.
type Successor = (word: Uint32Array) => boolean;

/** Steps through the prenecklaces until one is an item: constant time on average. */
export function nextNecklace(q: number, aperiodic: boolean): Successor {
  return (word) => {
    const n = word.length;
    for (;;) {
      let period = n;
      while (period > 0 && word[period - 1] === q - 1) period--;
      if (period === 0) return false;
      word[period - 1]++;
      for (let i = period; i < n; i++) word[i] = word[i - period];
      if (period === n || (!aperiodic && n % period === 0)) return true;
    }
  };
}

/** Symbols that a step may write, for each place of the word, before counting is the cheaper way. */
const PATIENCE = 64;

/**
 * The same for a fixed density, which can run into dead ends. They are few except among nearly
 * even words, where a search could take exponential time: `skipPast` then finishes by counting.
 */
export function nextWithDensity(
  aperiodic: boolean,
  skipPast: (word: Uint32Array, length: number) => boolean,
): Successor {
  return (word) => {
    const n = word.length;
    // The prefix before `place` is done with, and these ones and zeros belong after it.
    let place = n;
    let ones = 0;
    let zeros = 0;
    let longestRun = 0;
    while (word[longestRun] === 0) longestRun++;
    for (let patience = PATIENCE * n; patience > 0;) {
      for (;;) {
        if (--place < 0) return false;
        if (word[place] === 1) ones++;
        // An item ends in a 1, and has no run of zeros longer than its first.
        else if (++zeros <= (ones - 1) * Math.min(longestRun, place)) break;
      }
      longestRun = Math.min(longestRun, place);
      word[place++] = 1;
      ones--;
      const period = place;
      while (zeros > 0 && ones > word[place - period]) {
        const symbol = word[place - period];
        word[place++] = symbol;
        ones -= symbol;
        zeros -= 1 - symbol;
      }
      patience -= place - period + 1;
      if (zeros > 0) continue;
      let repeats = 1;
      for (; ones > 0; ones--, place++) {
        repeats &= word[place - period];
        word[place] = 1;
      }
      if (repeats === 0 || (!aperiodic && n % period === 0)) return true;
    }
    return skipPast(word, place);
  };
}
