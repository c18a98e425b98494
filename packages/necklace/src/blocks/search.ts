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

/** The word before `place`, and then `symbol`, which may still go down. */
interface Frontier {
  readonly place: number;
  readonly symbol: number;
}

/** A frontier that was counted exactly. */
interface Probe extends Frontier {
  /** How many more items may lie above it; negative if it took a block too many. */
  readonly slack: bigint;
}

/** Finds the item that has `wanted` items above it, and leaves it in `word`. */
export class Search {
  readonly #counter: BlockCounter;
  readonly #shape: Shape;
  readonly #top: number;
  readonly #half: number;
  readonly #wanted: bigint;
  readonly #word: Uint32Array;
  /** The probe whose blocks the table holds. */
  #latest: Probe | undefined;

  constructor(counter: BlockCounter, shape: Shape, wanted: bigint, word: Uint32Array) {
    this.#counter = counter;
    this.#shape = shape;
    this.#top = shape.q - 1;
    this.#half = shape.n >>> 1;
    this.#wanted = wanted;
    this.#word = word;
  }

  run(): void {
    const { n, density } = this.#shape;
    // A necklace starts with its longest run of zeros, which is no shorter than the mean.
    const zeros = Math.min(this.#half, density ? Math.ceil((n - density) / density) : 0);
    this.#word.fill(0, 0, zeros);
    let proven = this.#probe({ place: zeros, symbol: this.#top });
    while (proven.place < this.#half) {
      // A table from k blocks is good for nearly k more.
      const most = 1 + Math.floor(this.#blocksOf(proven) / 2);
      const guess = this.#probe(this.#guess(proven, most, this.#half));
      proven = guess.slack >= 0n ? guess : this.#recover(this.#firstMistake(proven, guess));
    }
    this.#guess(proven, Infinity, n);
  }

  #probe({ place, symbol }: Frontier): Probe {
    const word = this.#word;
    const kept = word[place];
    word[place] = symbol;
    const slack = this.#wanted - this.#counter.above(word, place + 1);
    word[place] = kept;
    return (this.#latest = { place, symbol, slack });
  }

  #blocksOf({ place, symbol }: Frontier): number {
    return this.#top * (place + 1) - weightOf(this.#word, place) - symbol;
  }

  /** Writes on up to `end`, taking the blocks that the table allows, but at most `most`. */
  #guess({ place, symbol, slack }: Probe, most: number, end: number): Frontier {
    const word = this.#word;
    let period = lyndonPrefix(word, place);
    let ones = weightOf(word, place);
    for (; place < end; symbol = this.#top) {
      const least = place === 0 ? 0 : word[place - period];
      const each = symbol > least ? this.#counter.completions(place + 1, ones + 1) : 0n;
      const fitting = blocksWithin(slack, each, symbol - least);
      const blocks = Math.min(fitting, most);
      most -= blocks;
      word[place] = symbol -= blocks;
      if (blocks < fitting) break;
      if (blocks > 0) slack -= blocks === 1 ? each : each * numberToBigint(blocks);
      ones += symbol;
      place++;
      if (symbol > least) period = place;
    }
    return { place, symbol };
  }

  /** Finds by halves the frontier in a failed guess whose next block is one too many. */
  #firstMistake(good: Probe, failed: Frontier): Probe {
    this.#word[failed.place] = failed.symbol;
    let taken = this.#blocksOf(good);
    for (let tooMany = this.#blocksOf(failed); tooMany - taken > 1;) {
      const blocks = Math.floor((taken + tooMany) / 2);
      const middle = this.#probe(this.#cut(blocks));
      if (middle.slack < 0n) tooMany = blocks;
      else [good, taken] = [middle, blocks];
    }
    return { ...this.#cut(taken), slack: good.slack };
  }

  /** The frontier in the guessed word that has these blocks, and the next block at its own place. */
  #cut(blocks: number): Frontier {
    let place = 0;
    while (this.#top - this.#word[place] <= blocks) blocks -= this.#top - this.#word[place++];
    return { place, symbol: this.#top - blocks };
  }

  /**
   * In dense or nearly even words a block often occurs twice, and the lower bound can go wrong at
   * place after place. A table that holds the refused block is an upper bound instead: whatever it
   * takes is right. So this guesses from that side, and gallops to the first wrong refusal.
   */
  #recover({ place, symbol, slack }: Probe): Probe {
    const word = this.#word;
    const end = this.#half;
    if (this.#latest === undefined || this.#latest.slack >= 0n) {
      this.#probe({ place, symbol: symbol - 1 });
    }
    word[place] = symbol;
    let best: Frontier = this.#guess({ place: place + 1, symbol: this.#top, slack }, Infinity, end);
    for (let refused = place, stride = 1; best.place - refused > 1; stride *= 4) {
      const next = Math.min(refused + stride, (refused + best.place) >>> 1);
      // Only the last symbol of a Lyndon prefix is a refusal; the others are forced.
      const last = lyndonPrefix(word, next + 1) - 1;
      const taken = last > refused && this.#probe({ place: last, symbol: word[last] - 1 });
      if (taken && taken.slack >= 0n) best = taken;
      else refused = next;
    }
    return best === this.#latest ? this.#latest : this.#probe(best);
  }
}

/** How many blocks of `each` items fit in `slack`, up to `most`. */
function blocksWithin(slack: bigint, each: bigint, most: number): number {
  if (each > slack) return 0;
  return most <= 1 || each === 0n ? most : Math.min(most, bigintToNumber(slack / each));
}
