import { checkInteger } from "@enumerant/core/kit";

/** The fewest and the most zeros between two ones. `k` may be `Infinity`. */
export interface RunLimits {
  readonly d: number;
  readonly k: number;
}

/** Returns `value` if it is `Infinity` or an integer of at least `min`. */
export function checkBound(name: string, value: unknown, min = 0): number {
  return value === Infinity ? value : checkInteger(name, value, min);
}

/** Checks `0 <= d <= k`. A `k` that is left out is `Infinity`. */
export function checkRunLimits(d: unknown, k: unknown = Infinity): RunLimits {
  const least = checkInteger("d", d);
  return { d: least, k: checkBound("k", k, least) };
}
