/** A multiset's category: how often each of its elements occurs, largest first. */
export type Category = readonly number[];

/** The distinct elements of a multiset, ascending, and how often each occurs. */
export interface Runs {
  readonly elements: number[];
  readonly repeats: number[];
}

export function runsOf(sorted: Uint32Array): Runs {
  const runs: Runs = { elements: [], repeats: [] };
  for (let from = 0, to = 1; to <= sorted.length; to++) {
    if (to < sorted.length && sorted[to] === sorted[from]) continue;
    runs.elements.push(sorted[from]);
    runs.repeats.push(to - from);
    from = to;
  }
  return runs;
}

export function categoryOf(repeats: readonly number[]): number[] {
  return repeats.toSorted((a, b) => b - a);
}

/** At index d, how many elements occur d times, for every d up to the category's largest. */
export function tally(category: Category): number[] {
  const counts = new Array<number>((category.at(0) ?? 0) + 1).fill(0);
  for (const repeat of category) counts[repeat]++;
  return counts;
}

/** The first category in lex order of `sum` picks from `n`: as many parts as fit, and even. */
export function firstCategory(n: number, sum: number): number[] {
  const parts = Math.min(n, sum);
  return Array.from({ length: parts }, (_, i) => Math.ceil((sum - i) / parts));
}

/** The next category in lex order that has at most `n` parts. */
export function nextCategory(n: number, category: Category): Category | undefined {
  for (let i = category.length - 2, rest = 0; i >= 0; i--) {
    rest += category[i + 1];
    if (i > 0 && category[i] === category[i - 1]) continue;
    return [...category.slice(0, i), category[i] + 1, ...firstCategory(n - i - 1, rest - 1)];
  }
  return undefined;
}
