import { primesUpTo, productOfPowers } from "../primes.js";
import { addExponents, type Block } from "./block.js";

/**
 * Takes a common factor out of a block of a multiset's orderings, with no gcd. Every term of its
 * three integers is a product of `kinds + 1` runs of consecutive integers, whose lengths add up to
 * its letters. A run of r holds at least floor(r / q) multiples of q, whatever its start.
 */
export function cancel(block: Block, kinds: number): Block {
  const { letters, cancelled } = block;
  const runs = kinds + 1;
  const primes = primesUpTo(Math.floor(letters / kinds));
  let bits = block.bits;
  const exponents = primes.map((prime, i) => {
    let certain = 0;
    for (let power = prime; power <= letters; power *= prime) {
      certain += Math.max(0, Math.ceil((letters + runs) / power) - runs);
    }
    const exponent = Math.max(0, certain - (i < cancelled.length ? cancelled[i] : 0));
    bits -= exponent * Math.log2(prime);
    return exponent;
  });
  const factor = productOfPowers(primes, exponents);
  return {
    start: block.start / factor,
    count: block.count / factor,
    total: block.total / factor,
    bits,
    information: block.information,
    letters,
    cancelled: addExponents(cancelled, exponents),
    cancelledLetters: letters,
  };
}
