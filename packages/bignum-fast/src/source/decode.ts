import { EMPTY, type Block } from "./block.js";
import { BlockBuilder } from "./builder.js";
import { fractionOf, GUARD, halve, within, type Fraction } from "./fraction.js";
import type { Source } from "./source.js";

/** Bits of precision beyond the rank's own. */
const SPARE_BITS = 192;
/** A point known to no more bits than this is read in floating point. */
const FLOAT_BITS = 72;
/** 2^-50, which covers the roundings of one letter in floating point. */
const ROUNDING = 1 / 0x4_0000_0000_0000;

/**
 * Writes the word at a rank among `size`, which has `bits` bits. As in Ryabko's decoder, the first
 * half of the precision gives the first letters. Unlike it, this takes a letter only when every
 * point within the error bound agrees on it, and else leaves it to the level above: no letter is
 * ever wrong. It stops short only on a source whose words are not equally likely.
 */
export function decode(
  source: Source,
  size: bigint,
  bits: number,
  rank: bigint,
  word: Uint32Array,
): void {
  source.restart();
  new Decoder(source, word).readAll(fractionOf(rank, size, bits + SPARE_BITS));
}

class Decoder {
  readonly #source: Source;
  readonly #word: Uint32Array;
  readonly #builder: BlockBuilder;
  #place = 0;

  constructor(source: Source, word: Uint32Array) {
    this.#source = source;
    this.#word = word;
    this.#builder = new BlockBuilder(source.kinds);
  }

  readAll(point: Fraction): void {
    while (point.known > FLOAT_BITS) {
      const place = this.#place;
      this.#builder.begin(point.known);
      const block = this.#readHalf(point);
      if (this.#place === place || this.#place === this.#word.length) return;
      point = within(point, block);
    }
  }

  /** The letters that half the precision decides, or failing that, one letter by all of it. */
  #readHalf(point: Fraction): Block {
    const block = this.#read(halve(point));
    return block === EMPTY && !this.#stopped() ? this.#readLetter(point) : block;
  }

  /** The letters that a point decides. */
  #read(point: Fraction): Block {
    if (point.known <= FLOAT_BITS) return this.#readFloat(point);
    let done = EMPTY;
    for (const most = 0.75 * point.known; point.known > most;) {
      const block = this.#readHalf(point);
      done = this.#builder.join(done, block);
      if (block === EMPTY || this.#stopped()) return done;
      point = within(point, block);
    }
    return this.#builder.join(done, this.#read(point));
  }

  #readLetter({ value, scale }: Fraction): Block {
    const source = this.#source;
    const { total } = source;
    const [low, high] = [-1n, 1n].map((side) => {
      const share = ((value + (side << BigInt(GUARD + 1))) * BigInt(total)) >> BigInt(scale);
      return Math.min(Math.max(Number(share), 0), total - 1);
    });
    const letter = source.find(low);
    if (high < source.start + source.count) this.#accept(letter);
    return this.#builder.take();
  }

  #readFloat({ value, known, scale }: Fraction): Block {
    const source = this.#source;
    let point = Number(value) / 2 ** scale;
    let error = 1.01 * 2 ** -known + ROUNDING;
    while (!this.#stopped()) {
      const { total } = source;
      point = point < 0 ? 0 : point > 1 ? 1 : point;
      const low = Math.floor((point - error) * total);
      const letter = source.find(low < 0 ? 0 : low < total ? low : total - 1);
      const { start, count } = source;
      if ((point + error) * total >= start + count && start + count < total) break;
      this.#accept(letter);
      const stretch = total / count;
      point = point * stretch - start / count;
      error = (error + 2 * ROUNDING) * stretch;
    }
    return this.#builder.take();
  }

  #accept(letter: number): void {
    const source = this.#source;
    this.#builder.add(source.start, source.count, source.total);
    this.#word[this.#place++] = letter;
    source.advance(letter);
  }

  #stopped(): boolean {
    return this.#place === this.#word.length || this.#builder.isFull();
  }
}
