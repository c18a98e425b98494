import { bitLength } from "@enumerant/core/kit";

const SERIES_TERMS = 20;

/**
 * The binary logarithm of a finite number of at least 1, by the series for artanh. Unlike
 * `Math.log2` it is the same on every engine, since sums, products and quotients round alike.
 */
export function portableLog2(value: number): number {
  let exponent = 0;
  for (; value >= 2; value /= 2) exponent++;
  const z = (value - 1) / (value + 1);
  let series = 0;
  for (let term = SERIES_TERMS - 1; term >= 0; term--) series = 1 / (2 * term + 1) + z * z * series;
  return exponent + (2 * z * series) / Math.LN2;
}

/** The natural logarithm of a bigint of any size. Engines round it differently: use it to guess. */
export function roughLog(value: bigint): number {
  const rounded = Number(value);
  if (rounded < Infinity) return Math.log(rounded);
  const dropped = bitLength(value) - 64;
  return Math.log(Number(value >> BigInt(dropped))) + dropped * Math.LN2;
}
