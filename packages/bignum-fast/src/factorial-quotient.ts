import { productOf } from "./product.js";

/**
 * `top!` over the factorials of `bottoms`, which must be a whole number. Legendre's formula gives
 * each prime's exponent, so there is no division and nothing larger than the result.
 */
export function factorialQuotient(top: number, bottoms: readonly number[]): bigint {
  const descending = bottoms.toSorted((a, b) => b - a);
  /** At index b, the primes whose exponent has bit b. */
  const byBit: number[][] = [];
  for (const prime of primesUpTo(top)) {
    let exponent = exponentInFactorial(top, prime);
    for (let i = 0; i < descending.length && descending[i] >= prime; i++) {
      exponent -= exponentInFactorial(descending[i], prime);
    }
    for (let bit = 0; exponent > 0; bit++, exponent >>>= 1) {
      byBit[bit] ??= [];
      if (exponent & 1) byBit[bit].push(prime);
    }
  }
  return byBit.reduceRight(
    (high, primes) => high * high * productOf(primes.length, (i) => primes[i]),
    1n,
  );
}

function exponentInFactorial(n: number, prime: number): number {
  let exponent = 0;
  while (n >= prime) exponent += n = Math.floor(n / prime);
  return exponent;
}

function primesUpTo(n: number): number[] {
  const composite = new Uint8Array(n + 1);
  const primes: number[] = [];
  for (let p = 2; p <= n; p++) {
    if (composite[p]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple <= n; multiple += p) composite[multiple] = 1;
  }
  return primes;
}
