/** Guesses tops for searches. Exact comparisons follow, so no result depends on a guess. */
export class TopEstimate {
  readonly #logFactorials: Float64Array;

  constructor(k: number) {
    const logs = (this.#logFactorials = new Float64Array(k + 1));
    for (let i = 2; i <= k; i++) logs[i] = logs[i - 1] + Math.log(i);
  }

  /** Near the largest top below `end` with ln C(top, i) at most `logValue`, and at least i - 1. */
  guess(logValue: number, i: number, end: number): number {
    // The geometric mean of the i factors of C(top, i) i! lies just below their middle one.
    const mean = Math.exp((logValue + this.#logFactorials[i]) / i);
    if (mean === 0) return i - 1;
    const top = Math.floor(mean + (i * i - 1) / (24 * mean) + (i - 1) / 2);
    return Math.max(i - 1, Math.min(top, end - 1));
  }
}
