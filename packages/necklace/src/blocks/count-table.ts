import { bitLength, numberToBigint } from "@enumerant/core/kit";

/** With 42 bits in a limb, 2047 of them add up exactly. */
const LIMB_BITS = 42;
const LIMB = 0x400_0000_0000;
const LIMB_SHIFT = 42n;

/**
 * Rows of running sums. A bigint sum allocates, so a count is kept as a few doubles, with room in
 * them to put off carrying. A row has one plane of cells for each limb: most counts are far below
 * the largest, and their high limbs are then zeros at the start of a plane, which a sum skips.
 */
export class CountTable {
  readonly #width: number;
  readonly #limbs: number;
  readonly #cells: Float64Array;
  /** For each plane, how many zeros it starts with. */
  readonly #blanks: Int32Array;

  /** Row 0 holds ones. No count may exceed `largest`. */
  constructor(rows: number, width: number, largest: bigint) {
    this.#width = width;
    this.#limbs = Math.ceil(bitLength(largest) / LIMB_BITS);
    this.#cells = new Float64Array(rows * this.#limbs * width).fill(1, 0, width);
    this.#blanks = new Int32Array(rows * this.#limbs);
  }

  get bytes(): number {
    return this.#cells.byteLength + this.#blanks.byteLength;
  }

  at(row: number, column: number): bigint {
    const cells = this.#cells;
    const width = this.#width;
    const lowest = row * this.#limbs * width + column;
    let at = lowest + (this.#limbs - 1) * width;
    while (at > lowest && cells[at] === 0) at -= width;
    let value = numberToBigint(cells[at]);
    while (at > lowest) value = (value << LIMB_SHIFT) + numberToBigint(cells[(at -= width)]);
    return value;
  }

  /** Empties every row but the first. */
  clear(): void {
    this.#cells.fill(0, this.#limbs * this.#width);
  }

  /** Adds to a row an earlier one moved right by `near`, less the same moved right by `far`. */
  addDifference(row: number, source: number, near: number, far: number): void {
    const cells = this.#cells;
    const width = this.#width;
    const limbs = this.#limbs;
    const toNear = (row - source) * limbs * width + near;
    const toFar = toNear + far - near;
    for (let limb = 0; limb < limbs; limb++) {
      const start = (row * limbs + limb) * width;
      const end = start + width;
      const first = start + this.#blanks[source * limbs + limb];
      const both = Math.min(first + far, end);
      for (let at = first + near; at < both; at++) cells[at] += cells[at - toNear];
      for (let at = both; at < end; at++) cells[at] += cells[at - toNear] - cells[at - toFar];
    }
  }

  /** Replaces each count in a row by the sum of those up to it, and carries. */
  accumulate(row: number): void {
    const cells = this.#cells;
    const width = this.#width;
    const end = (row + 1) * this.#limbs;
    for (let plane = row * this.#limbs; plane < end; plane++) {
      const start = plane * width;
      let blanks = 0;
      while (blanks < width && cells[start + blanks] === 0) blanks++;
      this.#blanks[plane] = blanks;
      for (let at = start + blanks, sum = 0; at < start + width; at++) {
        sum += cells[at];
        const carry = Math.floor(sum * (1 / LIMB));
        cells[at] = sum -= carry * LIMB;
        if (plane + 1 < end) cells[at + width] += carry;
      }
    }
  }
}
