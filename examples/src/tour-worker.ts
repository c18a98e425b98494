import { permutations } from "@enumerant/perm";

export interface Shard {
  readonly distances: readonly (readonly number[])[];
  readonly index: number;
  readonly count: number;
}

export interface Tour {
  readonly length: number;
  /** The cities in order. The last city of the table is home, where the tour starts and ends. */
  readonly stops: number[];
}

/** The shortest tour in one shard. A shard needs only its index and the count: nothing is shared. */
export default function searchShard({ distances, index, count }: Shard): Tour {
  const home = distances.length - 1;
  const tours = permutations(home);
  let best: Tour = { length: Infinity, stops: [] };
  const measure = (stops: ArrayLike<number>): void => {
    let length = distances[home][stops[0]] + distances[stops[home - 1]][home];
    for (let i = 1; i < home; i++) length += distances[stops[i - 1]][stops[i]];
    // `visit` reuses its buffer, so a tour worth keeping is copied.
    if (length < best.length) best = { length, stops: Array.from(stops) };
  };
  tours.visit(measure, ...tours.shard(index, count));
  return best;
}
