import { checkNatural } from "./natural.js";

/**
 * The reflected Gray code of a rank, at any width.
 *
 * @example
 * binaryToGray(0b11100); // => 0b10010n
 */
export function binaryToGray(rank: bigint | number): bigint {
  const binary = checkNatural("rank", rank);
  return binary ^ (binary >> 1n);
}

/**
 * The rank of a reflected Gray code, at any width: each bit is the parity of the code down to it.
 *
 * @example
 * grayToBinary(0b10010); // => 0b11100n
 */
export function grayToBinary(code: bigint | number): bigint {
  let binary = checkNatural("code", code);
  // Each round doubles the number of bits that a parity covers.
  for (let covered = 1n; binary >> covered > 0n; covered *= 2n) binary ^= binary >> covered;
  return binary;
}
