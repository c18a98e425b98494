import { bigintToNumber, bitLength, exactRemainder, numberToBigint } from "@enumerant/core/kit";

/** Up to this many words, one word at a time is as fast as splitting. */
const LEAF_WORDS = 8;
/** Above this many words, scaling the value repays its one long multiplication. */
const FEWEST_SCALED = 2048;
/** A scaled value turns back into an integer at this many words. */
const SCALED_LEAF_WORDS = 64;
/** Spare bits in a scaled value. Each level of the tree loses at most two. */
const GUARD = 64n;

interface Node {
  readonly from: number;
  readonly to: number;
  /** The product of the radices from `from` up to `to`. */
  readonly product: bigint;
  readonly halves?: readonly [high: Node, low: Node];
  /** The bits of `product`; known only where the node can hold a scaled value. */
  bits?: bigint;
}

/**
 * Converts between a bigint and its digits in word-sized radices, most significant first, by
 * halves. The bracketing is that of Ryabko, "Fast Enumeration of Combinatorial Objects".
 */
export class RadixTree {
  readonly #radices: readonly bigint[];
  readonly #root: Node;
  #reciprocal: bigint | undefined;

  constructor(radices: readonly number[]) {
    this.#radices = radices.map(numberToBigint);
    this.#root = this.#build(0, radices.length);
  }

  get size(): bigint {
    return this.#root.product;
  }

  join(words: Float64Array, node: Node = this.#root): bigint {
    if (node.halves) {
      const [high, low] = node.halves;
      return this.join(words, high) * low.product + this.join(words, low);
    }
    let value = numberToBigint(words[node.from]);
    for (let i = node.from + 1; i < node.to; i++) {
      value = value * this.#radices[i] + numberToBigint(words[i]);
    }
    return value;
  }

  split(value: bigint, words: Float64Array): void {
    const root = this.#root;
    if (root.to <= FEWEST_SCALED) {
      this.#divide(root, value, words);
      return;
    }
    const bits = bitsOf(root);
    this.#reciprocal ??= (1n << (2n * bits + GUARD)) / root.product;
    this.#scale(root, (value * this.#reciprocal) >> bits, 0n, words);
  }

  #build(from: number, to: number): Node {
    if (to - from <= LEAF_WORDS) {
      const product = this.#radices.slice(from, to).reduce((a, b) => a * b);
      return { from, to, product };
    }
    const middle = (from + to) >>> 1;
    const halves = [this.#build(from, middle), this.#build(middle, to)] as const;
    return { from, to, product: halves[0].product * halves[1].product, halves };
  }

  #divide(node: Node, value: bigint, words: Float64Array): void {
    if (node.halves) {
      const [high, low] = node.halves;
      const quotient = value / low.product;
      this.#divide(low, value - quotient * low.product, words);
      this.#divide(high, quotient, words);
      return;
    }
    for (let i = node.to - 1; i > node.from; i--) {
      const quotient = value / this.#radices[i];
      words[i] = exactRemainder(value, quotient, this.#radices[i]);
      value = quotient;
    }
    words[node.from] = bigintToNumber(value);
  }

  /**
   * A scaled remainder tree. If the node's digits spell v and the later digits spell the fraction
   * `tail`, then `fraction` is close to (v + tail) / product, modulo 1. Multiplying by the high
   * half's product shifts that half out, so no level divides. `tail` has GUARD bits, `fraction` has
   * GUARD more than the product, and the result is the tail for the digits before this node.
   */
  #scale(node: Node, fraction: bigint, tail: bigint, words: Float64Array): bigint {
    const bits = bitsOf(node);
    if (!node.halves || node.to - node.from <= SCALED_LEAF_WORDS) {
      // Taking off the known tail leaves a near-integer, so rounding is exact even at a carry.
      const near = ((fraction * node.product) >> bits) - tail + (1n << (GUARD - 1n));
      const value = ((near >> GUARD) + node.product) % node.product;
      this.#divide(node, value, words);
      return ((value << GUARD) + tail) / node.product;
    }
    const [high, low] = node.halves;
    const shifted = (fraction * high.product) >> (bits - bitsOf(low));
    const lowFraction = BigInt.asUintN(Number(bitsOf(low) + GUARD), shifted);
    const between = this.#scale(low, lowFraction, tail, words);
    return this.#scale(high, fraction >> (bits - bitsOf(high)), between, words);
  }
}

function bitsOf(node: Node): bigint {
  return (node.bits ??= BigInt(bitLength(node.product)));
}
