import { Bits, DecodeError } from "@enumerant/core";
import { expect } from "vitest";

export const strings = (length) =>
  Array.from({ length: 2 ** length }, (_, i) => (2 ** length + i).toString(2).slice(1));
export const unbalance = (levels) => 2 * levels.replaceAll("0", "").length - levels.length;
export const runsOf = (levels) => (levels.match(/0+|1+/g) ?? []).map((run) => run.length);
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The bytes whose first bits are these. */
export const bytesOf = (bits) => Bits.from(bits).bytes;

/** Whether transitions have d to k zeros between ones, and at most k at either end. */
export function obeys(transitions, d, k) {
  const gaps = transitions.split("1").map((gap) => gap.length);
  return gaps.every((gap) => gap <= k) && gaps.slice(1, -1).every((gap) => gap >= d);
}

/** Every list of `count` runs of d + 1 to k + 1 symbols. */
export function runLists(count, d, k) {
  if (count === 0) return [[]];
  const lengths = Array.from({ length: k - d + 1 }, (_, i) => d + 1 + i);
  return runLists(count - 1, d, k).flatMap((runs) => lengths.map((run) => [...runs, run]));
}

/** What `decode` returns, or nothing if it throws a `DecodeError`. */
export function unlessRefused(decode) {
  try {
    return decode();
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

/** Round trip, balance, run limits, and exactness after moving one edge of the signal. */
export function expectSound(code, data, d, k, place) {
  const channel = String(code.encode(data));
  const runs = runsOf(channel);
  expect(unbalance(channel)).toBe(0);
  expect(runs.filter((run) => run > k + 1)).toEqual([]);
  expect(runs.slice(1, -1).filter((run) => run <= d)).toEqual([]);
  expect(code.decode(Bits.from(channel))).toEqual(data);
  const edge = channel.indexOf("01", place % channel.length);
  if (edge < 0) return;
  const moved = `${channel.slice(0, edge)}10${channel.slice(edge + 2)}`;
  const other = unlessRefused(() => code.decode(Bits.from(moved)));
  if (other) expect(String(code.encode(other))).toBe(moved);
}
