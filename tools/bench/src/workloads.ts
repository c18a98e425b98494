// Loops that more than one suite times.

/** Reads every item, and returns a sum that does not depend on their order. */
export function drain(items: Iterable<ArrayLike<number>>): number {
  let sum = 0;
  for (const item of items) sum += item[0] + item[item.length - 1];
  return sum;
}

export function upTo(n: number): number[] {
  return Array.from({ length: n }, (_, i) => i);
}
