import { checkInteger, checkLimit, readWord } from "@enumerant/core/kit";
import { combinationVariant, LONGEST } from "./paper-variant.js";

/** What the paper's trace shows after one bit. */
export interface KulikStep {
  readonly ones: number;
  readonly zeros: number;
  /** The current row of running sums. */
  readonly row: bigint[];
  /** The coefficient that this bit added, if any. */
  readonly term: bigint | undefined;
  readonly rank: bigint;
}

export const kulik = combinationVariant({
  id: "kulik",
  order: "colex",
  only: "rank",
  method: "one row of running sums, by additions only; O(k (n - k)) of them",
  citation: 'Kulik and Kostel, "A fast method of binomial enumerative coding", 2009',
  algorithms: (n) => ({
    rank(set) {
      const bits = new Uint32Array(n);
      for (const element of set) bits[element] = 1;
      return addUp(bits);
    },
  }),
});

/**
 * The binomial number of a binary word: the word without its last run of equal bits.
 *
 * @example
 * binomialNumber([1, 1, 0, 1, 0, 1, 0, 0]); // => [1, 1, 0, 1, 0, 1]
 */
export function binomialNumber(word: ArrayLike<number>): number[] {
  const bits = [...readWord("word", word, 2)];
  return bits.slice(0, bits.findLastIndex((bit) => bit !== bits.at(-1)) + 1);
}

/**
 * The rows of running sums that end in C(n, k), for `n` up to 1000: entry j of row i is C(i + j, j).
 *
 * @example
 * binomialRows(4, 2); // => [[1n, 1n, 1n], [1n, 2n, 3n], [1n, 3n, 6n]]
 */
export function binomialRows(n: number, k: number): bigint[][] {
  checkInteger("k", k, 0, checkLimit("n", n, LONGEST, "binomialRows"));
  const rows = [new Array<bigint>(k + 1).fill(1n)];
  for (let i = 0; i < n - k; i++) rows.push(runningSums(rows[i]));
  return rows;
}

/**
 * Each step of ranking a binary word of up to 1000 bits, which is read from the right.
 *
 * @example
 * kulikSteps([1, 1, 0]).map(({ rank }) => rank); // => [0n, 1n, 2n]
 */
export function kulikSteps(word: ArrayLike<number>): KulikStep[] {
  const bits = readWord("word", word, 2).reverse();
  checkLimit("word.length", bits.length, LONGEST, "kulikSteps");
  const steps: KulikStep[] = [];
  addUp(bits, (step) => steps.push({ ...step, row: [...step.row] }));
  return steps;
}

/** The bit that does not start the word moves the row on, so the first run costs nothing. */
function addUp(bits: Uint32Array, onStep?: (step: KulikStep) => void): bigint {
  const k = bits.reduce((sum, bit) => sum + bit, 0);
  const onesMove = bits[0] === 0;
  let row = new Array<bigint>(onesMove ? bits.length - k : k + 1).fill(1n);
  let [ones, zeros, rank] = [0, 0, 0n];
  for (const bit of bits) {
    if (bit) ones++;
    else zeros++;
    // Where zeros move the row, the first one must not: the prose has it one row too far.
    if (onesMove ? bit === 1 : bit === 0 && zeros > 1) row = runningSums(row);
    const term = bit && zeros > 0 ? row[onesMove ? zeros - 1 : ones] : undefined;
    rank += term ?? 0n;
    onStep?.({ ones, zeros, row, term, rank });
  }
  return rank;
}

function runningSums(row: readonly bigint[]): bigint[] {
  let sum = 0n;
  return row.map((entry) => (sum += entry));
}
