import { readPermutation } from "@enumerant/core/kit";

/** The state after a step of Huang's Algorithm A, counted from 1 as in the paper. */
export interface HuangState {
  readonly step: "A1" | "A4" | "A5";
  /** The array, reused from one state to the next. A negative entry is finished. */
  readonly x: Int32Array;
  readonly m: number;
  readonly i: number | undefined;
  readonly j: number;
  /** MIX time so far: 2 for a load or a store, 1 for any other instruction. */
  readonly cost: number;
}

/**
 * The steps of Huang, "An Algorithm for Inverting Permutation", 1982, on a copy of a permutation
 * of `0..n-1`. `invertInPlace` is the form to use; this one shows the paper's registers and costs.
 */
export function* huangSteps(permutation: ArrayLike<number>): Generator<HuangState, void> {
  const x = Int32Array.from(readPermutation("permutation", permutation), (element) => element + 1);
  let m = x.length;
  // `j` is not reset between cycles: its stale value only holds a place that A5 overwrites.
  let j = -m;
  let cost = 2;
  yield { step: "A1", x, m, i: undefined, j, cost };
  while (m > 0) {
    let i = x[m - 1];
    cost += 3;
    while (i > 0) {
      [x[m - 1], j, m] = [j, -m, i];
      const cycleEnds = x[m - 1] < 0;
      i = cycleEnds ? j : x[m - 1];
      cost += cycleEnds ? 8 : 7;
      yield { step: "A4", x, m, i, j, cost };
    }
    x[--m] = -i;
    cost += 4;
    yield { step: "A5", x, m, i, j, cost };
  }
}
