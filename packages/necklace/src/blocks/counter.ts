// The block method. A block of a prenecklace is a shorter prefix of it followed by a symbol larger
// than its own next one. A circular word has all its rotations above the prenecklace exactly when it
// can be cut into such blocks, and then in one way only. So counting the necklaces above a prefix
// is counting circles of blocks.

/** Counts for one shape, from a table of how many rows of blocks have each size. */
export interface BlockCounter {
  /**
   * The items that are above every word with this prefix, which must be a prenecklace. It rebuilds
   * the table for the prefix's blocks.
   */
  above(word: Uint32Array, length: number): bigint;
  /**
   * The rows of the table's blocks that make an item of one more block, which has this length and
   * these ones. Each is an item that holds the new block once.
   */
  completions(length: number, ones: number): bigint;
}
