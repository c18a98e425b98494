// Reads a channel as plain text, so that it shares nothing with any encoder.
import type { Constraint } from "@enumerant/core";
import { expectEqual } from "../expect.js";

/** Throws unless a whole stream obeys a constraint, inside its words and across their joins. */
export function expectConstraint(channel: string, constraint: Constraint): void {
  const { balanced, weight, wordBits = channel.length } = constraint;
  expectEqual(channel.length % wordBits, 0, "channel bits after the last whole word");
  for (let start = 0; start < channel.length; start += wordBits) {
    const ones = channel.slice(start, start + wordBits).split("1").length - 1;
    if (weight !== undefined) expectEqual(ones, weight, `ones in the word at bit ${start}`);
    if (balanced) expectEqual(ones, wordBits - ones, `ones beside zeros from bit ${start}`);
  }
  if (constraint.d !== undefined || constraint.k !== undefined) expectRuns(channel, constraint);
}

/**
 * A run is the zeros between two ones, d to k of them, or for levels the equal bits between two
 * changes, d + 1 to k + 1 of them. The stream's first and last runs are open at one end, so they
 * may be shorter than the least, but never longer than the most.
 */
function expectRuns(channel: string, { levels, d = 0, k = Infinity }: Constraint): void {
  const runs = levels ? (channel.match(/0+|1+/g) ?? []) : channel.split("1");
  const [least, most] = levels ? [d + 1, k + 1] : [d, k];
  let start = 0;
  runs.forEach(({ length }, index) => {
    const open = index === 0 || index === runs.length - 1;
    if (length > most || (length < least && !open)) {
      throw new Error(`the run at bit ${start}: expected ${least} to ${most} bits, got ${length}`);
    }
    start += levels ? length : length + 1;
  });
}
