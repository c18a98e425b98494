import type { BitKernel, BitReader, BitWriter } from "@enumerant/core/kit";
import { PointReader, PointWriter } from "./interval.js";
import { leafBinomials, rankLeaf, unrankLeaf } from "./leaves.js";
import { blockBits, buildModel, type Part } from "./model.js";

/** Walks a word's parts from the left, each split before its halves. */
export class DichotomicKernel implements BitKernel {
  readonly dataBits: number;
  readonly meanBits: number;
  readonly dataWindow: number;
  readonly #whole: Part;
  readonly #binomials = leafBinomials();
  readonly #reader = new PointReader();
  readonly #writer = new PointWriter();
  /** The right halves that are still to come. */
  readonly #waiting: Part[];

  constructor(n: number, w: number) {
    this.#whole = buildModel(n, w);
    this.dataBits = this.meanBits = this.dataWindow = blockBits(this.#whole);
    this.#waiting = Array.from({ length: 32 }, () => this.#whole);
  }

  fromData(data: BitReader, ones: Uint32Array): void {
    const reader = this.#reader;
    const waiting = this.#waiting;
    reader.start(data, this.dataBits);
    let part = this.#whole;
    for (let first = 0, origin = 0, depth = 1; first < ones.length;) {
      const { starts, halves, weight, length } = part;
      const share = reader.find(part.total);
      let start = share;
      let count = 1;
      if (halves.length === 0) {
        unrankLeaf(this.#binomials, ones, first, weight, origin, length, share);
        first += weight;
        origin += length;
        part = waiting[--depth];
      } else {
        const outcome = outcomeAt(starts, share | 0);
        start = starts[outcome];
        count = starts[outcome + 1] - start;
        waiting[depth++] = halves[halves.length - 1 - outcome];
        part = halves[outcome];
      }
      reader.narrow(data, start, count);
    }
  }

  toData(ones: Uint32Array, data: BitWriter): boolean {
    const writer = this.#writer;
    const waiting = this.#waiting;
    writer.start(data, this.dataBits);
    let part = this.#whole;
    for (let first = 0, origin = 0, depth = 1; first < ones.length;) {
      const { starts, halves, weight, length, total } = part;
      let start: number;
      let count = 1;
      if (halves.length === 0) {
        start = rankLeaf(this.#binomials, ones, first, weight, origin);
        first += weight;
        origin += length;
        part = waiting[--depth];
      } else {
        const outcome = countBelow(ones, first, weight, origin + (length >> 1)) - halves[0].weight;
        if (outcome < 0 || outcome >= halves.length) return false;
        start = starts[outcome];
        count = starts[outcome + 1] - start;
        waiting[depth++] = halves[halves.length - 1 - outcome];
        part = halves[outcome];
      }
      if (!writer.narrow(data, start, count, total)) return false;
    }
    return writer.finish(data);
  }
}

/** The outcome that holds a share. */
function outcomeAt(starts: Int32Array, share: number): number {
  let outcome = 0;
  for (let span = starts.length - 1; span > 1; span -= span >> 1) {
    outcome += (span >> 1) & ~((share - starts[outcome + (span >> 1)]) >> 31);
  }
  return outcome;
}

/** How many of the `weight` ones from index `first` on lie before `middle`. */
function countBelow(ones: Uint32Array, first: number, weight: number, middle: number): number {
  let count = 0;
  for (let i = first; i < first + weight; i++) count += (ones[i] - middle) >>> 31;
  return count;
}
