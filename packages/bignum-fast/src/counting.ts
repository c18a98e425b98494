import { limits } from "@enumerant/core";
import { checkArrayLike, checkInteger, checkLimit } from "@enumerant/core/kit";
import { factorialQuotient } from "./factorial-quotient.js";
import { productOf } from "./product.js";

/** Sieving for primes pays once there are this many factors, and they are not too sparse. */
const FEWEST_TO_SIEVE = 256;
const SPARSEST_TO_SIEVE = 16;

/** `n!`, for `n` up to 2,000,000. */
export function factorial(n: number): bigint {
  checkLimit("n", n, limits.length, "factorial");
  return n < FEWEST_TO_SIEVE ? productOf(n, (i) => i + 1) : factorialQuotient(n, []);
}

/** `n (n-1) ... (n-k+1)`: the ways to pick `k` of `n` in order, and 0 if `k > n`. */
export function fallingFactorial(n: number, k: number): bigint {
  if (checkInteger("n", n) < checkInteger("k", k)) return 0n;
  checkLimit("k", k, limits.length, "fallingFactorial");
  return productOf(k, (i) => n - i);
}

/** The ways to pick `k` of `n`, and 0 if `k > n`. The cost follows `min(k, n - k)`. */
export function binomial(n: number, k: number): bigint {
  if (checkInteger("n", n) < checkInteger("k", k)) return 0n;
  const fewer = checkLimit("min(k, n - k)", Math.min(k, n - k), limits.length, "binomial");
  return orderings(n, n - fewer, [fewer]);
}

/** The distinct orderings of a multiset that has `counts[i]` copies of kind `i`. */
export function multinomial(counts: ArrayLike<number>): bigint {
  checkArrayLike("counts", counts);
  const others = Array.from(counts, (count, i) => checkInteger(`counts[${i}]`, count));
  const total = others.reduce((sum, count) => sum + count, 0);
  checkInteger("the sum of counts", total);
  const largest = others.sort((a, b) => a - b).pop() ?? 0;
  checkLimit(
    "the sum of all counts but the largest",
    total - largest,
    limits.length,
    "multinomial",
  );
  return orderings(total, largest, others);
}

function orderings(total: number, largest: number, others: readonly number[]): bigint {
  const factors = total - largest;
  if (factors >= FEWEST_TO_SIEVE && total <= SPARSEST_TO_SIEVE * factors) {
    return factorialQuotient(total, [largest, ...others]);
  }
  // The divisor's factors are 1 to count, for each count in turn.
  let kind = 0;
  let copy = 0;
  const divisor = productOf(factors, () => {
    for (; copy === others[kind]; kind++) copy = 0;
    return ++copy;
  });
  return productOf(factors, (i) => total - i) / divisor;
}
