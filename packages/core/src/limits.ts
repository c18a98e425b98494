/** The limits that all families share. A family whose costs grow faster sets a lower one. */
export const limits = {
  /** Elements in one item. */
  length: 2_000_000,
  /** Values that one element can take: every element fits a `Uint32Array`. */
  universe: 4_294_967_296,
  /** Items in one `sample`. */
  sampleCount: 1_000_000,
  /** Elements in all the items of one `sample` together. */
  sampleElements: 20_000_000,
  /** Bytes in the look-up tables of one ranking or code; beyond it a table-free method runs. */
  tableBytes: 33_554_432,
} as const;
