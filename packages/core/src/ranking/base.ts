import { bigintToBytes, bitLength, bytesToBigint } from "../bigint-bytes.js";
import { checkBytes, checkInteger, checkRank, expected } from "../checks.js";
import type { Rank, Ranking } from "./api.js";
import { randomBelow, sampleRanks } from "./random.js";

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
    const ranks = sampleRanks(this.size, this.#longest, count, source);
    return Array.from(ranks, (rank) => this.unrank(rank));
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
