import { checkArrayLike, checkFunction } from "../checks.js";
import type { Rank, Ranking } from "./api.js";
import { BaseRanking, type Visitor } from "./base.js";
import { NonMemberError } from "./kernel.js";

/** Another way to write a ranking's items, such as with labels, or a bit vector as a set. */
export interface View<T> {
  /** The length of the longest item. */
  readonly longest: number;
  /** The underlying item. Throws a `RangeError` or `TypeError` if there is none. */
  read(item: ArrayLike<T>): ArrayLike<number>;
  /** Rewrites `out`, its length included, as the view of an underlying item. */
  write(item: ArrayLike<number>, out: T[]): void;
  /** What an error message calls an underlying element. */
  readonly nameElement?: ((element: number) => string) | undefined;
}

/** The same ranks as `inner`, with items written another way. */
export function createView<T>(inner: Ranking, view: View<T>): Ranking<T> {
  return new ViewRanking(inner, view);
}

class ViewRanking<T> extends BaseRanking<T> {
  readonly #inner: Ranking;
  readonly #view: View<T>;

  constructor(inner: Ranking, view: View<T>) {
    super(inner.size, view.longest);
    this.#inner = inner;
    this.#view = view;
  }

  rank(item: ArrayLike<T>): bigint {
    return this.#read(item, (inner) => this.#inner.rank(inner));
  }

  unrank(rank: Rank): T[] {
    return this.#write(this.#inner.unrank(rank));
  }

  has(item: ArrayLike<T>): boolean {
    try {
      return this.#read(item, (inner) => this.#inner.has(inner));
    } catch (error) {
      if (error instanceof RangeError || error instanceof TypeError) return false;
      throw error;
    }
  }

  next(item: ArrayLike<T>): T[] | undefined {
    const next = this.#read(item, (inner) => this.#inner.next(inner));
    return next && this.#write(next);
  }

  range(start?: Rank, end?: Rank): IterableIterator<T[]> {
    const items = this.#inner.range(start, end);
    return {
      next: () => {
        const step = items.next();
        return step.done ? step : { done: false, value: this.#write(step.value) };
      },
      [Symbol.iterator]() {
        return this;
      },
    };
  }

  visit(each: Visitor<T>, start?: Rank, end?: Rank): void {
    checkFunction("each", each);
    const buffer: T[] = [];
    this.#inner.visit((item) => each(this.#write(item, buffer)), start, end);
  }

  #read<Result>(item: ArrayLike<T>, use: (inner: ArrayLike<number>) => Result): Result {
    checkArrayLike("item", item);
    try {
      return use(this.#view.read(item));
    } catch (error) {
      if (!(error instanceof NonMemberError)) throw error;
      throw new NonMemberError("item", error.flaw, this.#view.nameElement);
    }
  }

  #write(item: ArrayLike<number>, out: T[] = []): T[] {
    this.#view.write(item, out);
    return out;
  }
}
