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
  readonly letters: number;
  /** The common factor taken out of the three integers, as exponents of the first primes. */
  readonly cancelled: readonly number[];
  /** The letters in the longest part that was cancelled as a whole. */
  readonly cancelledLetters: number;
}

export const EMPTY: Block = {
  start: 0n,
  count: 1n,
  total: 1n,
  bits: 0,
  information: 0,
  letters: 0,
  cancelled: [],
  cancelledLetters: 0,
};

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
    letters: left.letters + right.letters,
    cancelled: addExponents(left.cancelled, right.cancelled),
    cancelledLetters: Math.max(left.cancelledLetters, right.cancelledLetters),
  };
}

/** The same interval in shorter integers, of which `count` keeps more than `precision` bits. */
export function trim(block: Block, precision: number): Interval {
  const spare = Math.floor(block.bits - block.information) - precision - 8;
  if (spare < 256) return block;
  const shift = BigInt(spare);
  return { start: block.start >> shift, count: block.count >> shift, total: block.total >> shift };
}

export function addExponents(a: readonly number[], b: readonly number[]): readonly number[] {
  if (a.length < b.length) return addExponents(b, a);
  return b.length === 0 ? a : a.map((exponent, i) => (i < b.length ? exponent + b[i] : exponent));
}
