import { checkArrayLike, checkFunction, checkRank, expected, typedArrayName } from "../checks.js";
import { bigintToNumber, numberToBigint } from "../machine-word.js";
import { show } from "../show.js";
import type { Digits, FixedRanking, Rank } from "./api.js";
import { NARROW_BOUND, toArray, toNarrowArray } from "./arrays.js";
import { BaseRanking, type Visitor } from "./base.js";
import { checkDigits, checkOutput, checkRoom, createDigits } from "./buffers.js";
import { load, loadChecked, loadFrom, overlap, sort, storeAt, storeIn } from "./buffers.js";
import { Cursor, type Step } from "./cursor.js";
import { NonMemberError, type Kernel, type NumberKernel } from "./kernel.js";

/** The largest size whose ranks are all safe integers. */
export const NUMBER_TIER_SIZE = 0x20_0000_0000_0000n;

/** Gives a kernel the whole `FixedRanking` contract, validation included. */
export function createRanking(kernel: Kernel): FixedRanking {
  return new KernelRanking(kernel);
}

class KernelRanking extends BaseRanking<number> implements FixedRanking {
  readonly length: number;
  // The hot paths read these copies, since kernels differ in shape and are slow to look into.
  readonly #kernel: Kernel;
  readonly #bound: number;
  readonly #narrow: boolean;
  readonly #unordered: boolean;
  readonly #buffer: Uint32Array;
  readonly #numberSize: number;
  readonly #rankNumber: NumberKernel["rank"] | undefined;
  readonly #unrankNumber: NumberKernel["unrank"] | undefined;
  readonly #rankArray: NumberKernel["rankArray"];
  readonly #unrankArray: NumberKernel["unrankArray"];

  constructor(kernel: Kernel) {
    super(kernel.size, kernel.length);
    this.length = kernel.length;
    this.#kernel = kernel;
    this.#bound = kernel.bound;
    this.#narrow = kernel.bound <= NARROW_BOUND;
    this.#unordered = kernel.unordered ?? false;
    this.#buffer = new Uint32Array(kernel.length);
    const small = kernel.size <= NUMBER_TIER_SIZE;
    const numbers = small && kernel.size > 0n ? kernel.numbers : undefined;
    this.#numberSize = small ? Number(kernel.size) : -1;
    this.#rankNumber = numbers?.rank;
    this.#unrankNumber = numbers?.unrank;
    this.#rankArray = numbers?.rankArray;
    this.#unrankArray = numbers?.unrankArray;
  }

  rank(item: ArrayLike<number>): bigint {
    if (this.#rankNumber) return numberToBigint(this.rankNumber(item));
    this.#load(item);
    this.#checkMember();
    return this.#kernel.rank(this.#buffer);
  }

  rankNumber(item: ArrayLike<number>): number {
    if (this.#rankArray && Array.isArray(item) && item.length === this.length) {
      const rank = this.#rankArray(item);
      if (rank >= 0) return rank;
    }
    this.#checkNumberSize("rankNumber");
    this.#load(item);
    return this.#loadedRankNumber();
  }

  unrank(rank: Rank): number[] {
    const item = this.#unrank(rank, this.#buffer);
    return this.#narrow ? toNarrowArray(item) : toArray(item);
  }

  unrankInto<Out extends Digits | number[]>(rank: Rank, out: Out): Out {
    if (!Array.isArray(out)) {
      checkOutput(out, this.length, this.#bound);
      storeAt(this.#unrank(rank, this.#buffer), out, 0);
      return out;
    }
    const value = this.#unrankArray ? this.#asNumber(rank) : -1;
    if (this.#unrankArray && value >= 0 && out.length >= this.length) this.#unrankArray(value, out);
    else storeIn(this.#unrank(rank, this.#buffer), out);
    return out;
  }

  has(item: ArrayLike<number>): boolean {
    if (this.size === 0n || !load(item, this.#buffer, this.#bound)) return false;
    if (this.#unordered) sort(this.#buffer);
    return this.#kernel.flaw?.(this.#buffer) === undefined;
  }

  next(item: ArrayLike<number>): number[] | undefined {
    if (!this.#kernel.successor) {
      const rank = this.rank(item) + 1n;
      return rank < this.size ? this.unrank(rank) : undefined;
    }
    this.#load(item);
    this.#checkMember();
    return this.#kernel.successor(this.#buffer) ? toArray(this.#buffer) : undefined;
  }

  range(start?: Rank, end?: Rank): IterableIterator<number[]> {
    return new Cursor(...this.#walk(start, end), this.#narrow);
  }

  visit(each: Visitor<number>, start?: Rank, end?: Rank): void {
    checkFunction("each", each);
    const [item, step, count] = this.#walk(start, end);
    for (let given = 0; given < count; given++) {
      if (given > 0) step(item);
      if (each(item) === false) return;
    }
  }

  rankMany(items: Digits, out?: Float64Array): Float64Array {
    this.#checkNumberSize("rankMany");
    checkDigits("items", items);
    if (out !== undefined && typedArrayName(out) !== "Float64Array") {
      throw new TypeError(expected("out", "a Float64Array", out));
    }
    const { length } = this;
    // Empty items take no room, so only `out` can say how many there are.
    const count = length + items.length === 0 ? (out?.length ?? 0) : items.length / length;
    if (!Number.isInteger(count)) {
      throw new RangeError(expected("items", `a length that ${length} divides`, items.length));
    }
    if (out) {
      checkRoom(out, count);
      if (overlap(items, out)) throw new RangeError("out: expected no overlap with items");
    } else out = new Float64Array(count);
    const done = this.#rankNumber && this.#kernel.numbers?.rankMany?.(items, out);
    for (let i = done ?? 0; i < count; i++) {
      if (!loadFrom(items, i * length, this.#buffer, this.#bound)) {
        loadChecked(
          `item ${i}`,
          items.subarray(i * length, (i + 1) * length),
          this.#buffer,
          this.#bound,
        );
      }
      if (this.#unordered) sort(this.#buffer);
      out[i] = this.#loadedRankNumber(i);
    }
    return out;
  }

  unrankMany(ranks: ArrayLike<number>, out?: Digits): Digits {
    this.#checkNumberSize("unrankMany");
    checkArrayLike("ranks", ranks);
    const { length } = this;
    if (out === undefined) out = createDigits(ranks.length * length, this.#bound);
    else {
      checkOutput(out, ranks.length * length, this.#bound);
      if (ArrayBuffer.isView(ranks) && overlap(ranks, out)) {
        throw new RangeError("out: expected no overlap with ranks");
      }
    }
    const shortcut = this.#unrankNumber && ranks instanceof Float64Array;
    const done = shortcut ? this.#kernel.numbers?.unrankMany?.(ranks, out) : 0;
    for (let i = done ?? 0; i < ranks.length; i++) {
      storeAt(this.#unrank(ranks[i], this.#buffer, i), out, i * length);
    }
    return out;
  }

  #checkNumberSize(method: string): void {
    if (this.#numberSize >= 0) return;
    throw new RangeError(
      `${method}: expected a size of at most 2^53, got ${show(this.size)}; use rank or unrank`,
    );
  }

  #load(item: unknown): void {
    loadChecked("item", item, this.#buffer, this.#bound);
    if (this.#unordered) sort(this.#buffer);
  }

  #checkMember(index?: number): void {
    const flaw = this.size === 0n ? "this ranking has no items" : this.#kernel.flaw?.(this.#buffer);
    if (flaw === undefined) return;
    throw new NonMemberError(index === undefined ? "item" : `item ${index}`, flaw);
  }

  #loadedRankNumber(index?: number): number {
    const rank = this.#rankNumber ? this.#rankNumber(this.#buffer) : -1;
    if (rank >= 0) return rank;
    this.#checkMember(index);
    return Number(this.#kernel.rank(this.#buffer));
  }

  /** A rank as a number, or -1 if it is no rank of the number tier. */
  #asNumber(rank: Rank): number {
    if (typeof rank === "bigint") {
      const value = bigintToNumber(rank);
      return value < this.#numberSize ? value : -1;
    }
    return Number.isInteger(rank) && rank >= 0 && rank < this.#numberSize ? rank : -1;
  }

  #unrank(rank: Rank, out: Uint32Array, index?: number): Uint32Array {
    if (this.#unrankNumber) {
      const value = this.#asNumber(rank);
      if (value >= 0) {
        this.#unrankNumber(value, out);
        return out;
      }
    }
    const name = index === undefined ? "rank" : `ranks[${index}]`;
    this.#kernel.unrank(checkRank(name, rank, this.size), out);
    return out;
  }

  #walk(start: Rank = 0n, end: Rank = this.size): [first: Uint32Array, step: Step, count: number] {
    const stop = checkRank("end", end, this.size + 1n);
    let rank = checkRank("start", start, stop + 1n);
    const first = new Uint32Array(this.length);
    if (rank < stop) this.#unrank(rank, first);
    const step: Step = this.#kernel.successor ?? ((item) => this.#unrank(++rank, item));
    // The count rounds above 2^53, further than any loop runs.
    return [first, step, Number(stop - rank)];
  }
}
