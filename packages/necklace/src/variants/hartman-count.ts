// Section 2.1 of Hartman and Sawada, with its letters. Here a_i is `a[i - 1]`.
import { lyndonPrefix, periodOf, weightOf } from "../prenecklace.js";

/** The largest necklace that is not above a binary word. */
export function largestNecklace(word: Uint32Array): Uint32Array {
  const a = word.slice();
  for (let p = periodOf(a, a.length); p === 0 || a.length % p !== 0; p = periodOf(a, a.length)) {
    const prefix = lyndonPrefix(a, a.length);
    a.fill(1, prefix)[prefix - 1] = 0;
  }
  return a;
}

/** Pascal's triangle to row n, with zeros to the right of it. */
export function pascal(n: number): bigint[][] {
  const rows = [new Array<bigint>(n + 1).fill(0n).fill(1n, 0, 1)];
  for (let m = 1; m <= n; m++) {
    rows.push(rows[m - 1].map((count, k, row) => (k === 0 ? count : count + row[k - 1])));
  }
  return rows;
}

/** Algorithm 2's tables for one word, which is first lowered to a necklace α. */
export class Partition {
  readonly #a: Uint32Array;
  readonly #choose: readonly bigint[][];
  /** The ones in each prefix. */
  readonly #den: number[];
  /** B(t, j, d) at `[t][j][d]`. */
  readonly #b: bigint[][][];
  /** At `[i][j]`, the longest suffix of a_i to a_j that is a prefix of α. */
  readonly #suf: Uint32Array[] = [];

  constructor(word: Uint32Array, choose: readonly bigint[][]) {
    const a = (this.#a = largestNecklace(word));
    const n = a.length;
    this.#choose = choose;
    const den = (this.#den = Array.from({ length: n + 1 }, (_, j) => weightOf(a, j)));
    const none = new Array<bigint>(n + 1).fill(0n);
    const b = (this.#b = [[none.with(0, 1n)]]);
    for (let t = 1; t <= n; t++) {
      const level = (b[t] = new Array<bigint[]>(t + 1).fill(none));
      for (let j = t - 1; j >= 0; j--) {
        const row = (level[j] = none.slice());
        const [same, larger] = [level[j + 1], b[t - j - 1][0]];
        for (let d = den[j] + 1; d <= n; d++) {
          row[d] = a[j] === 1 ? same[d] : same[d] + larger[d - den[j] - 1];
        }
      }
    }
    for (let i = 0; i <= n + 1; i++) {
      const lengths = (this.#suf[i] = new Uint32Array(n + 1));
      for (let j = Math.max(i, 2), start = j; j <= n; j++) {
        if (a[j - 1] > a[j - start]) start = j + 1;
        lengths[j] = j - start + 1;
      }
    }
  }

  /** B(t, j, d): words of length t and density d that start with j bits of α and end above it. */
  aboveAtEverySuffix(t: number, j: number, d: number): bigint {
    return this.#b[t][j][d];
  }

  /** A(t, j, d): words whose first rotation not above α starts at t and shares j bits with it. */
  cell(t: number, j: number, d: number): bigint {
    const a = this.#a;
    const n = a.length;
    const rest = d - this.#den[j];
    if (j === n) return rest === 0 && t <= lyndonPrefix(a, n) ? 1n : 0n;
    if (a[j] === 0) return 0n;
    if (t + j <= n) {
      const [before, after] = [this.#b[t - 1][0], this.#choose[n - t - j]];
      let sum = 0n;
      for (let i = 0; i <= rest; i++) sum += before[i] * after[rest - i];
      return sum;
    }
    const s = this.#suf[n - t + 2][j];
    const ones = rest + this.#den[s];
    return a[s] === 0 && ones >= 0 ? this.#b[n - j + s][s + 1][ones] : 0n;
  }

  /** T(n, d): words of density d that have a rotation not above α. */
  total(d: number): bigint {
    const n = this.#a.length;
    let sum = 0n;
    for (let t = 1; t <= n; t++) for (let j = 0; j <= n; j++) sum += this.cell(t, j, d);
    return sum;
  }
}
