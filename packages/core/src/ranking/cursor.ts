import { toArray, toNarrowArray } from "./arrays.js";

/** Moves an item on to the next rank, in place. */
export type Step = (item: Uint32Array) => unknown;

/** Yields copies of `item` and its successors. A generator would cost more than the step. */
export class Cursor implements IterableIterator<number[]> {
  readonly #item: Uint32Array;
  readonly #step: Step;
  readonly #count: number;
  readonly #narrow: boolean;
  #given = 0;

  constructor(first: Uint32Array, step: Step, count: number, narrow: boolean) {
    this.#item = first;
    this.#step = step;
    this.#count = count;
    this.#narrow = narrow;
  }

  next(): IteratorResult<number[]> {
    if (this.#given >= this.#count) return { done: true, value: undefined };
    if (this.#given++ > 0) this.#step(this.#item);
    return { done: false, value: this.#narrow ? toNarrowArray(this.#item) : toArray(this.#item) };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
