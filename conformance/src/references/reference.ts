import type { ParameterValues } from "@enumerant/core";

/** A family written out from its definition, sharing no code with any variant. */
export interface Reference<P extends ParameterValues = ParameterValues> {
  readonly family: string;
  /** Sizes to list in full, the empty cases among them. */
  readonly small: readonly P[];
  /** Sizes to sample, on both sides of each change of method or arithmetic. */
  readonly large: readonly P[];
  /** Every item, in any order. */
  members(parameters: P): number[][];
  /** For each order, how it arranges the members. */
  readonly orders: Readonly<Record<string, Arrange<P> | undefined>>;
}

// A method's parameters are compared both ways, so references of all families fit one list.
type Arrange<P> = { arrange(members: number[][], parameters: P): number[][] }["arrange"];

/** Compares at the first place that differs; a prefix comes first. */
export function compareLex(a: readonly number[], b: readonly number[]): number {
  const place = a.findIndex((element, i) => element !== b[i]);
  return place < 0 || place >= b.length ? a.length - b.length : a[place] - b[place];
}

export function lex(members: number[][]): number[][] {
  return members.toSorted(compareLex);
}

export function colex(members: number[][]): number[][] {
  return members.toSorted((a, b) => compareLex(a.toReversed(), b.toReversed()));
}

/** Every word with one digit below each radix. */
export function allWords(radices: readonly number[]): number[][] {
  return radices.reduce<number[][]>(
    (prefixes, radix) =>
      prefixes.flatMap((prefix) => Array.from({ length: radix }, (_, digit) => [...prefix, digit])),
    [[]],
  );
}

/** Every way to pick `k` distinct elements below `n` in order. */
export function allPicks(n: number, k: number = n): number[][] {
  if (k === 0) return [[]];
  const elements = Array.from({ length: n }, (_, element) => element);
  return allPicks(n, k - 1).flatMap((prefix) =>
    elements.filter((element) => !prefix.includes(element)).map((element) => [...prefix, element]),
  );
}
