import { primesUpTo, productOfPowers } from "./primes.js";

/**
 * `top!` over the factorials of `bottoms`, which must be a whole number. Legendre's formula gives
 * each prime's exponent, so there is no division and nothing larger than the result.
 */
export function factorialQuotient(top: number, bottoms: readonly number[]): bigint {
  const descending = bottoms.toSorted((a, b) => b - a);
  const primes = primesUpTo(top);
  const exponents = primes.map((prime) => {
    let exponent = exponentInFactorial(top, prime);
    for (let i = 0; i < descending.length && descending[i] >= prime; i++) {
      exponent -= exponentInFactorial(descending[i], prime);
    }
    return exponent;
  });
  return productOfPowers(primes, exponents);
}

function exponentInFactorial(n: number, prime: number): number {
  let exponent = 0;
  while (n >= prime) exponent += n = Math.floor(n / prime);
  return exponent;
}
