import type { Bits } from "@enumerant/core";

/**
 * Measures channel bits as a signal of two levels. Bits that are not levels themselves are
 * transitions, from a start at the low level.
 */
export class Signal {
  bits = 0;
  /** The least and greatest excess of high levels over low ones so far. */
  lowest = 0;
  highest = 0;
  /** How many runs have each length. The two at the ends are cut short, so they are left out. */
  readonly #runs: number[] = [];
  readonly #levels: boolean;
  #sum = 0;
  #high = 0;
  #runStart = 0;
  #cutShort = true;

  constructor(levels: boolean) {
    this.#levels = levels;
  }

  async *of(pieces: AsyncIterable<Bits>): AsyncGenerator<Bits> {
    for await (const piece of pieces) {
      this.#add(piece);
      yield piece;
    }
    this.#cutShort = true;
    this.#endRun(this.bits);
  }

  /** The running sum after the last bit. */
  get sum(): number {
    return this.#sum;
  }

  /** Each run length with its count, the shortest first. */
  get runs(): [length: number, count: number][] {
    return Object.entries(this.#runs).map(([length, count]) => [Number(length), count]);
  }

  #add({ bytes, length }: Bits): void {
    for (let i = 0; i < bytes.length; i++) {
      let edges = this.#levels ? bytes[i] ^ ((bytes[i] >> 1) | (this.#high << 7)) : bytes[i];
      while (edges !== 0) {
        const bit = Math.clz32(edges) - 24;
        if (8 * i + bit >= length) break;
        edges ^= 0x80 >> bit;
        this.#endRun(this.bits + 8 * i + bit);
      }
    }
    this.bits += length;
  }

  #endRun(position: number): void {
    const run = position - this.#runStart;
    if (!this.#cutShort) this.#runs[run] = (this.#runs.at(run) ?? 0) + 1;
    this.#sum += this.#high ? run : -run;
    this.lowest = Math.min(this.lowest, this.#sum);
    this.highest = Math.max(this.highest, this.#sum);
    this.#high ^= 1;
    this.#runStart = position;
    // A stream of levels that starts high has no edge there, so its first run is still to come.
    this.#cutShort = this.#levels && position === 0;
  }
}
