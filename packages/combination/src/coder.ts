import type { Kernel } from "@enumerant/core/kit";

/** The arithmetic of a kernel. Its `numbers`, like its `rank`, see members only. */
export type Coder = Pick<Kernel, "size" | "rank" | "unrank" | "numbers">;

/** A one-to-one rewriting of items, which may work in place. */
export interface Rewriting {
  readonly toInner: (item: Uint32Array) => Uint32Array;
  readonly fromInner: (inner: Uint32Array, item: Uint32Array) => void;
  /** Where inner items are unranked; the item itself by default. */
  readonly buffer?: Uint32Array;
  /** Whether it turns the order round. */
  readonly backwards?: boolean;
}

/** Ranks items by the ranks of their rewritten forms. */
export function rewritten(inner: Coder, rewriting: Rewriting): Coder {
  const { toInner, fromInner, buffer, backwards } = rewriting;
  const { size, numbers } = inner;
  const last = size - 1n;
  const lastNumber = Number(last);
  return {
    size,
    rank: (item) => (backwards ? last - inner.rank(toInner(item)) : inner.rank(toInner(item))),
    unrank(rank, out) {
      inner.unrank(backwards ? last - rank : rank, buffer ?? out);
      fromInner(buffer ?? out, out);
    },
    numbers: numbers && {
      rank(item) {
        const rank = numbers.rank(toInner(item));
        return backwards ? lastNumber - rank : rank;
      },
      unrank(rank, out) {
        numbers.unrank(backwards ? lastNumber - rank : rank, buffer ?? out);
        fromInner(buffer ?? out, out);
      },
    },
  };
}

/** A coder and the words that it ranks, as a kernel. */
export function wordKernel(
  { size, rank, unrank, numbers }: Coder,
  words: Pick<Kernel, "length" | "bound" | "flaw" | "successor">,
): Kernel {
  const { flaw } = words;
  return {
    ...words,
    size,
    rank,
    unrank,
    numbers: numbers && {
      rank: (item) => (flaw?.(item) === undefined ? numbers.rank(item) : -1),
      unrank: numbers.unrank,
    },
  };
}
