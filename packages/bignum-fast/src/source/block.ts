import { numberToBigint } from "@enumerant/core/kit";

/** A run of letters, as the part from `start / total` to `(start + count) / total` of its words. */
export interface Interval {
  readonly start: bigint;
  readonly count: bigint;
  readonly total: bigint;
}

/** An interval with estimates, which only ever decide how much precision to keep. */
export interface Block extends Interval {
  /** log2 of `total`. */
  readonly bits: number;
  /** log2 of `total / count`: the bits of a rank that these letters account for. */
  readonly information: number;
}

export const EMPTY: Block = { start: 0n, count: 1n, total: 1n, bits: 0, information: 0 };

/** One run of letters after another: Ryabko's equation 12, on unreduced numerators. */
export function join(left: Block, right: Block): Block {
  if (left === EMPTY) return right;
  if (right === EMPTY) return left;
  return {
    start: left.start * right.total + left.count * right.start,
    count: left.count * right.count,
    total: left.total * right.total,
    bits: left.bits + right.bits,
    information: left.information + right.information,
  };
}

/** The same interval in shorter integers, of which `count` keeps more than `precision` bits. */
export function trim(block: Block, precision: number): Interval {
  const spare = Math.floor(block.bits - block.information) - precision - 8;
  if (spare < 256) return block;
  const shift = BigInt(spare);
  return { start: block.start >> shift, count: block.count >> shift, total: block.total >> shift };
}

/** How long a block may grow before it meets a number of this precision. */
export function blockBits(precision: number): number {
  return Math.max(precision, 8192);
}

/** Joins letters in plain numbers while they fit, and those words as a balanced tree. */
export class BlockBuilder {
  /** The bits of all the full words so far. */
  bits = 0;
  #start = 0;
  #count = 1;
  #total = 1;
  #words = 0;
  readonly #pending: Block[] = [];

  add(start: number, count: number, total: number): void {
    if (count === total) return;
    if (this.#total * total > Number.MAX_SAFE_INTEGER) this.#flush();
    this.#start = this.#start * total + this.#count * start;
    this.#count *= count;
    this.#total *= total;
  }

  /** All that was added since the last call. */
  take(): Block {
    if (this.#total > 1) this.#flush();
    let block = EMPTY;
    for (let left = this.#pending.pop(); left; left = this.#pending.pop())
      block = join(left, block);
    this.#words = 0;
    return block;
  }

  #flush(): void {
    let block: Block = {
      start: numberToBigint(this.#start),
      count: numberToBigint(this.#count),
      total: numberToBigint(this.#total),
      bits: Math.log2(this.#total),
      information: Math.log2(this.#total / this.#count),
    };
    this.bits += block.bits;
    for (let carry = this.#words++; carry & 1; carry >>= 1) {
      block = join(this.#pending.pop() ?? EMPTY, block);
    }
    this.#pending.push(block);
    this.#start = 0;
    this.#count = this.#total = 1;
  }
}
