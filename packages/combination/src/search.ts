/** The largest integer from `low` to `high` that fits, where `low` does and no misfit precedes it. */
export function largestFitting(low: number, high: number, fits: (x: number) => boolean): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
