import { productOf } from "./product.js";

export function primesUpTo(n: number): number[] {
  const composite = new Uint8Array(n + 1);
  const primes: number[] = [];
  for (let p = 2; p <= n; p++) {
    if (composite[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple <= n; multiple += p) composite[multiple] = 1;
  }
  return primes;
}

/** The product of the first primes, each to its exponent, by squarings that they all share. */
export function productOfPowers(primes: readonly number[], exponents: readonly number[]): bigint {
  /** At index b, the primes whose exponent has bit b. */
  const byBit: number[][] = [];
  exponents.forEach((exponent, i) => {
    for (let bit = 0; exponent > 0; bit++, exponent >>>= 1) {
      byBit[bit] ??= [];
      if (exponent & 1) byBit[bit].push(primes[i]);
    }
  });
  return byBit.reduceRight(
    (high, chosen) => high * high * productOf(chosen.length, (i) => chosen[i]),
    1n,
  );
}
