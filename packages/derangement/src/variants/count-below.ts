/** `!(m-1)` from `count`, which is `!m`: how both papers do without a table. */
export function countBelow(count: bigint, m: number): bigint {
  return (m % 2 === 0 ? count - 1n : count + 1n) / BigInt(m);
}
