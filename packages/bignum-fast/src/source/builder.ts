import { numberToBigint } from "@enumerant/core/kit";
import { EMPTY, join, type Block } from "./block.js";
import { cancel } from "./cancel.js";

/** A block ends at this many times the length of the number that it will meet. */
const BLOCK_RATIO = 2;
const SHORTEST_BLOCK = 8192;
/** Cancelling pays from this many letters of each kind, and again when a block has grown so much. */
const CANCEL_FROM = 64;
const CANCEL_GROWTH = 6;
/** It pays only in a part that will be multiplied some more times. */
const CANCEL_HEADROOM = 4;

/** Joins letters in plain numbers while they fit, and those words as a balanced tree. */
export class BlockBuilder {
  readonly #kinds: number;
  readonly #pending: Block[] = [];
  #words = 0;
  #start = 0;
  #count = 1;
  #total = 1;
  #letters = 0;
  /** The bits of all full words since `begin`, and the most that there should be. */
  #bits = 0;
  #mostBits = Infinity;

  /** `kinds` is that of the source, where it has one. */
  constructor(kinds: number = Infinity) {
    this.#kinds = kinds;
  }

  /** Starts a block that will meet a number of this precision. */
  begin(precision: number): void {
    this.#bits = 0;
    this.#mostBits = Math.max(BLOCK_RATIO * precision, SHORTEST_BLOCK);
  }

  isFull(): boolean {
    return this.#bits >= this.#mostBits;
  }

  add(start: number, count: number, total: number): void {
    if (count === total) return;
    if (this.#total * total > Number.MAX_SAFE_INTEGER) this.#flush();
    this.#start = this.#start * total + this.#count * start;
    this.#count *= count;
    this.#total *= total;
    this.#letters++;
  }

  /** All that was added since the last call. */
  take(): Block {
    if (this.#letters > 0) this.#flush();
    let block = EMPTY;
    for (let left = this.#pending.pop(); left; left = this.#pending.pop()) {
      block = this.join(left, block);
    }
    this.#words = 0;
    return block;
  }

  join(left: Block, right: Block): Block {
    const block = join(left, right);
    const due = Math.max(CANCEL_FROM * this.#kinds, CANCEL_GROWTH * block.cancelledLetters);
    if (block.letters < due || CANCEL_HEADROOM * block.bits > this.#mostBits) return block;
    const shorter = cancel(block, this.#kinds);
    this.#bits -= block.bits - shorter.bits;
    return shorter;
  }

  #flush(): void {
    let block: Block = {
      start: numberToBigint(this.#start),
      count: numberToBigint(this.#count),
      total: numberToBigint(this.#total),
      bits: Math.log2(this.#total),
      information: Math.log2(this.#total / this.#count),
      letters: this.#letters,
      cancelled: EMPTY.cancelled,
      cancelledLetters: 0,
    };
    this.#bits += block.bits;
    for (let carry = this.#words++; carry & 1; carry >>= 1) {
      block = this.join(this.#pending.pop() ?? EMPTY, block);
    }
    this.#pending.push(block);
    this.#start = this.#letters = 0;
    this.#count = this.#total = 1;
  }
}
