// Unranking. The word is built from the left, and lowering a symbol by one adds a block. The answer
// takes each block that keeps the count of items above it within the wanted number.
//
// An exact count rebuilds the table, but the old table already counts the items that hold a new
// block once. That is a lower bound, so a block that it refuses is refused for good, and it is close,
// since a long block seldom occurs twice. So many blocks are guessed from one table, and one rebuild
// proves them all. A block longer than half the word cannot occur twice, and needs no proof.
import { bigintToNumber, numberToBigint } from "@enumerant/core/kit";
import { lyndonPrefix, weightOf } from "../prenecklace.js";
import type { Shape } from "../shape.js";
import type { BlockCounter } from "./counter.js";

/** A prefix whose last symbol may still go down, with the number of blocks that it has. */
interface Frontier {
  readonly place: number;
  readonly symbol: number;
  readonly blocks: number;
}

/** Finds the item that has `wanted` items above it, and leaves it in `word`. */
export class Search {
  readonly #counter: BlockCounter;
  readonly #shape: Shape;
  readonly #wanted: bigint;
  readonly #word: Uint32Array;

  constructor(counter: BlockCounter, shape: Shape, wanted: bigint, word: Uint32Array) {
    this.#counter = counter;
    this.#shape = shape;
    this.#wanted = wanted;
    this.#word = word;
  }

  run(): void {
    const { n, q, density } = this.#shape;
    const half = n >>> 1;
    // A necklace starts with its longest run of zeros, which is no shorter than the mean.
    const zeros = density === undefined ? 0 : Math.min(half, Math.ceil((n - density) / density));
    this.#word.fill(0, 0, zeros);
    let proven: Frontier = { place: zeros, symbol: q - 1, blocks: zeros };
    let slack = this.#slackAt(proven);
    while (proven.place < half) {
      // A table from k blocks is good for nearly k more.
      const guess = this.#guess(proven, slack, 1 + Math.floor(proven.blocks / 2), half);
      if (guess.blocks > proven.blocks) slack = this.#slackAt(guess);
      if (slack >= 0n) proven = guess;
      else [proven, slack] = this.#afterFirstMistake(proven, guess);
    }
    this.#guess(proven, slack, Infinity, n);
  }

  /** How many more items may lie above the frontier. This rebuilds the table for its blocks. */
  #slackAt({ place, symbol }: Frontier): bigint {
    const word = this.#word;
    const kept = word[place];
    word[place] = symbol;
    const above = this.#counter.above(word, place + 1);
    word[place] = kept;
    return this.#wanted - above;
  }

  /** Writes on from a frontier up to `end`, taking at most `most` blocks on the table's word. */
  #guess(from: Frontier, slack: bigint, most: number, end: number): Frontier {
    const word = this.#word;
    let { place, symbol } = from;
    let period = lyndonPrefix(word, place);
    let ones = weightOf(word, place);
    let taken = 0;
    for (; place < end; symbol = this.#shape.q - 1) {
      const least = place === 0 ? 0 : word[place - period];
      const each = symbol > least ? this.#counter.completions(place + 1, ones + 1) : 0n;
      const fitting = blocksWithin(slack, each, symbol - least);
      const blocks = Math.min(fitting, most - taken);
      taken += blocks;
      word[place] = symbol -= blocks;
      if (blocks < fitting) break;
      if (blocks > 0) slack -= blocks === 1 ? each : each * numberToBigint(blocks);
      ones += symbol;
      place++;
      if (symbol > least) period = place;
    }
    return { place, symbol, blocks: from.blocks + taken };
  }

  /** Finds by halves the first block of a failed guess that is too many, and refuses it. */
  #afterFirstMistake(good: Frontier, bad: Frontier): [proven: Frontier, slack: bigint] {
    const top = this.#shape.q - 1;
    this.#word[bad.place] = bad.symbol;
    good = this.#cut(good, good.blocks);
    for (let tooMany = bad.blocks; tooMany - good.blocks > 1;) {
      const middle = this.#cut(good, Math.floor((good.blocks + tooMany) / 2));
      if (this.#slackAt(middle) >= 0n) good = middle;
      else tooMany = middle.blocks;
    }
    this.#word[good.place] = good.symbol;
    const proven = { place: good.place + 1, symbol: top, blocks: good.blocks };
    return [proven, this.#slackAt(proven)];
  }

  /** The frontier in the guessed word that has these blocks, and the next block at its own place. */
  #cut({ place, symbol, blocks: passed }: Frontier, blocks: number): Frontier {
    for (; passed + symbol - this.#word[place] <= blocks; symbol = this.#shape.q - 1) {
      passed += symbol - this.#word[place++];
    }
    return { place, symbol: symbol - (blocks - passed), blocks };
  }
}

/** How many blocks of `each` items fit in `slack`, up to `most`. */
function blocksWithin(slack: bigint, each: bigint, most: number): number {
  if (each > slack) return 0;
  return most <= 1 || each === 0n ? most : Math.min(most, bigintToNumber(slack / each));
}
