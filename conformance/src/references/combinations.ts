import { colex, lex, type Reference } from "./reference.js";

type Picks = { n: number; k: number };

const picks = (...pairs: [n: number, k: number][]): Picks[] => pairs.map(([n, k]) => ({ n, k }));

/** Kreher and Stinson's: the sets without the last element, then those with it, backwards. */
function revolvingDoor(n: number, k: number): number[][] {
  if (k === 0) return [[]];
  if (k > n) return [];
  const withLast = revolvingDoor(n - 1, k - 1).map((set) => [...set, n - 1]);
  return [...revolvingDoor(n - 1, k), ...withLast.reverse()];
}

/** Every list of `k` elements below `n`, each at least `step` above the one before. */
function allRising(n: number, k: number, step: number): number[][] {
  if (k === 0) return [[]];
  return Array.from({ length: n }, (_, last) => last).flatMap((last) =>
    allRising(last + 1 - step, k - 1, step).map((rest) => [...rest, last]),
  );
}

export const combinationReference: Reference<Picks> = {
  family: "combinations",
  small: picks([0, 0], [0, 1], [1, 1], [3, 0], [3, 5], [4, 4], [5, 1], [5, 4], [7, 2], [8, 4]),
  large: picks(
    [33, 16],
    [34, 17],
    [56, 28],
    [57, 28],
    [300, 9],
    [1500, 700],
    [100_000, 3],
    [2 ** 32, 1],
    [2 ** 32, 12],
  ),
  members: ({ n, k }) => allRising(n, k, 1),
  orders: {
    lex,
    colex,
    "reverse-lex": (members) => lex(members).reverse(),
    "revolving-door": (_, { n, k }) => revolvingDoor(n, k),
  },
};
