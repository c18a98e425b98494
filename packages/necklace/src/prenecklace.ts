// A prenecklace is a prefix of some necklace. It repeats its longest Lyndon prefix, whose length is
// its period, and it is itself a necklace when that period divides its length.

/** The length of the longest prefix that is a Lyndon word, among the first `length` symbols. */
export function lyndonPrefix(word: Uint32Array, length: number): number {
  let period = 1;
  for (let i = 1; i < length && word[i] >= word[i - period]; i++) {
    if (word[i] > word[i - period]) period = i + 1;
  }
  return period;
}

/** The period of the first `length` symbols, or 0 if they are no prenecklace. */
export function periodOf(word: Uint32Array, length: number): number {
  const period = lyndonPrefix(word, length);
  for (let i = period; i < length; i++) if (word[i] !== word[i - period]) return 0;
  return period;
}

/** The sum of the first `length` symbols: in a binary word, its ones. */
export function weightOf(word: Uint32Array, length: number): number {
  let weight = 0;
  for (let i = 0; i < length; i++) weight += word[i];
  return weight;
}
