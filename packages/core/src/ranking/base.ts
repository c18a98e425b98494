import { bigintToBytes, bitLength, bytesToBigint } from "../bigint-bytes.js";
import { checkBytes, checkInteger, checkLimit, checkRank, expected } from "../checks.js";
import { limits } from "../limits.js";
import type { Rank, Ranking } from "./api.js";
import { randomBelow, shuffledRanks } from "./random.js";

export type Visitor<T> = Parameters<Ranking<T>["visit"]>[0];

/** The part of `Ranking` that follows from ranks alone. */
export abstract class BaseRanking<T> implements Ranking<T> {
  readonly size: bigint;
  readonly #longest: number;

  constructor(size: bigint, longestItem: number) {
    this.size = size;
    this.#longest = longestItem;
  }

  abstract rank(item: ArrayLike<T>): bigint;
  abstract unrank(rank: Rank): T[];
  abstract has(item: ArrayLike<T>): boolean;
  abstract next(item: ArrayLike<T>): T[] | undefined;
  abstract range(start?: Rank, end?: Rank): IterableIterator<T[]>;
  abstract visit(each: Visitor<T>, start?: Rank, end?: Rank): void;

  [Symbol.iterator](): IterableIterator<T[]> {
    return this.range();
  }

  shard(index: number, count: number): [start: bigint, end: bigint] {
    const parts = BigInt(checkInteger("count", count, 1));
    const part = BigInt(checkInteger("index", index, 0, count - 1));
    return [(this.size * part) / parts, (this.size * (part + 1n)) / parts];
  }

  random(source?: () => number): T[] {
    if (this.size === 0n) throw new RangeError("random: expected a size above 0, got 0");
    return this.unrank(randomBelow(this.size, source));
  }

  sample(count: number, source?: () => number): T[][] {
    if (checkInteger("count", count) > this.size) {
      throw new RangeError(expected("count", `at most ${this.size}, the number of items`, count));
    }
    const most = Math.min(limits.sampleCount, Math.floor(limits.sampleElements / this.#longest));
    checkLimit("count", count, most, "one sample of items this long");
    const ranks = shuffledRanks(this.size, source);
    return Array.from({ length: count }, () => this.unrank(ranks.next().value as bigint));
  }

  pack(item: ArrayLike<T>): Uint8Array {
    return bigintToBytes(this.rank(item), this.#packedLength());
  }

  unpack(bytes: Uint8Array): T[] {
    checkBytes("bytes", bytes);
    const length = this.#packedLength();
    if (bytes.length !== length) {
      throw new RangeError(expected("bytes", `length ${length}`, bytes.length));
    }
    return this.unrank(checkRank("bytes", bytesToBigint(bytes), this.size));
  }

  #packedLength(): number {
    return this.size > 1n ? Math.ceil(bitLength(this.size - 1n) / 8) : 0;
  }
}
