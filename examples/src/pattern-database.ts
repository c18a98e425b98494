import { permutations } from "@enumerant/perm";

/** The tiles that the database tracks; 0 is the blank. In the goal, tile t is on square t. */
const PATTERN = [0, 1, 2, 3, 4];
const UNSEEN = 255;

/** A state is the squares of the tracked tiles: 5 picked from 9 in order, 15,120 in all. */
const states = permutations(9, { k: PATTERN.length });

function neighbours(square: number): number[] {
  const sideways = [square - 1, square + 1].filter(
    (s) => Math.floor(s / 3) === Math.floor(square / 3),
  );
  return [...sideways, square - 3, square + 3].filter((s) => s >= 0 && s < 9);
}

/** Moves to the goal for every state, one byte each, by breadth-first search. Ranks are the index. */
export function buildDatabase(): Uint8Array {
  const moves = new Uint8Array(Number(states.size)).fill(UNSEEN);
  const queue = [states.rankNumber(PATTERN)];
  moves[queue[0]] = 0;
  for (const rank of queue) {
    const squares = states.unrank(rank);
    const [blank] = squares;
    for (const to of neighbours(blank)) {
      const next = states.rankNumber(squares.map((s) => (s === blank ? to : s === to ? blank : s)));
      if (moves[next] !== UNSEEN) continue;
      moves[next] = moves[rank] + 1;
      queue.push(next);
    }
  }
  return moves;
}

/** A lower bound on the moves that solve an 8-puzzle, given as the tile on each square. */
export function estimate(database: Uint8Array, board: readonly number[]): number {
  return database[states.rankNumber(PATTERN.map((tile) => board.indexOf(tile)))];
}
