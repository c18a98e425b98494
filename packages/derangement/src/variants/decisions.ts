/**
 * The two decisions in each of these algorithms. Drawn at random they generate a derangement, and
 * read from a rank they unrank one.
 */
export interface Decisions {
  /** An integer below `count`. */
  pick(count: number): number;
  /** Whether to close the cycle, given the derangements that follow if it stays open or closes. */
  closes(ifOpen: bigint, ifClosed: bigint): boolean;
}

/** Builds a derangement of `out.length` elements, of which there are `size`. */
export type Construction = (decisions: Decisions, size: bigint, out: Uint32Array) => void;

/** A pick is a remainder of the rank, and the derangements that close a cycle come last. */
export function decisionsOfRank(rank: bigint): Decisions {
  return {
    pick(count) {
      const remainder = rank % BigInt(count);
      rank /= BigInt(count);
      return Number(remainder);
    },
    closes(ifOpen) {
      if (rank < ifOpen) return false;
      rank -= ifOpen;
      return true;
    },
  };
}
