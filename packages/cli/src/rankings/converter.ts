import { NUMBER_TIER_SIZE } from "@enumerant/core/kit";
import { decodeLine, LF } from "../io/lines.js";
import { withoutComment } from "../text/fields.js";
import { isHeading } from "../text/heading.js";
import { readItem } from "../text/read-item.js";
import { readRank } from "../text/read-rank.js";
import { explain } from "./explain.js";
import type { Subject } from "./subject.js";

export type Direction = "rank" | "unrank";

/** What became of a batch of lines. A failure belongs to the line after those counted. */
export interface Converted {
  readonly output: Uint8Array;
  readonly lines: number;
  readonly failure?: string;
}

const ZERO = 48;
const SPACE = 32;
const COMMA = 44;
/** A number with this many digits is exact. */
const SAFE_DIGITS = 15;

/** Ranks or unranks lines into the subject's printer. */
export class Converter {
  readonly #subject: Subject;
  readonly #direction: Direction;
  readonly #item: Uint32Array;
  readonly #small: boolean;

  constructor(subject: Subject, direction: Direction) {
    this.#subject = subject;
    this.#direction = direction;
    this.#item = new Uint32Array(subject.notation.length ?? 0);
    this.#small = subject.ranking.size <= NUMBER_TIER_SIZE;
  }

  /** The data on a line: empty for a blank line or a comment. */
  content(line: Buffer): string {
    const { labels } = this.#subject.notation;
    const isLabel = (field: string): boolean =>
      this.#direction === "rank" && labels.some((set) => set.find(field) !== undefined);
    return withoutComment(decodeLine(line), isLabel);
  }

  /** Whether content that `convert` refused is a title or header row. */
  isHeading(content: string): boolean {
    const { labels, length } = this.#subject.notation;
    return this.#direction === "rank"
      ? isHeading(content, labels, length)
      : isHeading(content, [], 1);
  }

  /** Prints the result for one line's content, or returns why there is none. */
  convert(content: string): string | undefined {
    const { ranking, notation, printer } = this.#subject;
    try {
      if (this.#direction === "rank") printer.rank(this.#rank(readItem(content, notation)));
      else printer.item(ranking.unrank(readRank(content, ranking.size)));
      return undefined;
    } catch (error) {
      if (error instanceof RangeError) return error.message;
      throw error;
    }
  }

  /** Converts whole lines up to the first bad one. */
  batch(bytes: Uint8Array): Converted {
    const batch = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const { printer } = this.#subject;
    let lines = 0;
    for (let start = 0; start < batch.length; lines++) {
      let end = this.#convertPlain(batch, start);
      if (end < 0) {
        end = batch.indexOf(LF, start);
        const content = this.content(batch.subarray(start, end));
        const failure = content === "" ? undefined : this.convert(content);
        if (failure !== undefined) return { output: printer.take(), lines, failure };
      }
      start = end + 1;
    }
    return { output: printer.take(), lines };
  }

  #rank(item: number[]): bigint {
    try {
      return this.#subject.ranking.rank(item);
    } catch (error) {
      throw error instanceof RangeError
        ? new RangeError(explain(error, item, this.#subject))
        : error;
    }
  }

  /**
   * A shortcut for lines as we print them, which makes no strings. It returns where the line ends,
   * or -1 for anything unusual or wrong, which then takes the general way and gets its message.
   */
  #convertPlain(batch: Buffer, start: number): number {
    try {
      return this.#direction === "rank"
        ? this.#rankPlain(batch, start)
        : this.#unrankPlain(batch, start);
    } catch (error) {
      if (error instanceof RangeError) return -1;
      throw error;
    }
  }

  #rankPlain(batch: Buffer, at: number): number {
    const { fixed, notation, printer } = this.#subject;
    const item = this.#item;
    if (!fixed || item.length === 0 || notation.labels.length > 0) return -1;
    for (let place = 0; place < item.length; place++, at++) {
      const start = at;
      let value = 0;
      for (let digit; (digit = batch[at] - ZERO) >>> 0 < 10; at++) value = 10 * value + digit;
      value -= notation.base;
      const next = batch[at];
      const parted = place === item.length - 1 ? next === LF : next === SPACE || next === COMMA;
      if (!parted || at === start || value >>> 0 !== value) return -1;
      item[place] = value;
    }
    printer.rank(this.#small ? fixed.rankNumber(item) : fixed.rank(item));
    return at - 1;
  }

  #unrankPlain(batch: Buffer, start: number): number {
    const { ranking, fixed, printer } = this.#subject;
    let at = start;
    let rank = 0;
    for (let digit; (digit = batch[at] - ZERO) >>> 0 < 10; at++) rank = 10 * rank + digit;
    if (batch[at] !== LF || at === start || at - start > SAFE_DIGITS) return -1;
    printer.item(fixed ? fixed.unrankInto(rank, this.#item) : ranking.unrank(rank));
    return at;
  }
}
