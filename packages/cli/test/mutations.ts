import fc from "fast-check";

export const fuzzing = { numRuns: Number(process.env.FUZZ_RUNS ?? 30) };

/** One line of our own, with no trace of an exception that we did not mean. */
export const OUR_ERROR = /^(note: .*\n)*error: .{1,400}\n$/;

/** A few changes to any bytes: flips, cuts, deletions, repeats, and insertions of `pieces`. */
export function mutations(pieces: fc.Arbitrary<Uint8Array>) {
  const edit = fc.record({
    kind: fc.constantFrom("flip", "flip", "cut", "delete", "repeat", "insert", "replace"),
    where: fc.noBias(fc.nat(2 ** 30)),
    piece: pieces,
  });
  return fc.array(edit, { minLength: 1, maxLength: 3 });
}

export function mutate(original: Buffer, edits): Buffer {
  return edits.reduce((bytes: Buffer, { kind, where, piece }) => {
    const at = (where >> 3) % (bytes.length + 1);
    const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
    const parts = {
      flip: [after.subarray(0, 1).map((byte) => byte ^ (1 << (where & 7))), after.subarray(1)],
      cut: [],
      delete: [after.subarray(1 + (where & 7))],
      repeat: [after.subarray(0, 1 + (where & 7)), after],
      insert: [piece, after],
      replace: [piece, after.subarray(piece.length)],
    };
    return Buffer.concat([before, ...parts[kind]]);
  }, original);
}
