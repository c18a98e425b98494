// The numbers behind the charts, which a canvas does not give back.
import { Bits, seededSource } from "@enumerant/core";
import { knuthCode } from "@enumerant/rll-balance";
import { constraintCapacity } from "@enumerant/rll-balance/variants";
import { expect, test } from "vitest";
import { runLengths, runningSum, signalOf } from "../src/codes/signal.js";
import { spectrum } from "../src/codes/spectrum.js";

const levels = (bits: string) => signalOf(Bits.from(bits), { levels: true });

test("the running sum follows the levels that transitions write", () => {
  expect(runningSum(signalOf(Bits.from("01001"), { d: 1 }))[1]).toEqual([0, 1, 0, -1, -2, -1]);
});

test("a long running sum is thinned, and keeps its peak", () => {
  const [places, sums] = runningSum(levels("1".repeat(50_001) + "0".repeat(50_001)));
  expect(places.length).toBeLessThan(2500);
  expect([Math.max(...sums), sums.at(-1)]).toEqual([50_001, 0]);
});

test("runs outside the constraint are counted apart", () => {
  const runs = runLengths(levels("1001110110000110"), { d: 1, k: 2 });
  expect(runs).toMatchObject({
    lengths: [1, 2, 3, 4, 5],
    allowed: [0, 3, 1, 0, 0],
    forbidden: [1, 0, 0, 1, 0],
  });
});

test("a weight code has the zeros between its ones counted, and the capacity of its words", () => {
  const constraint = { weight: 2, wordBits: 4 };
  const signal = signalOf(Bits.from("01011001"), constraint);
  expect(runLengths(signal, constraint).allowed).toEqual([1, 1, 1, 0]);
  expect(constraintCapacity(constraint)).toBeCloseTo(Math.log2(6) / 4, 12);
});

test("a square wave peaks at its own frequency", () => {
  const [frequencies, power] = spectrum(levels("1111100000".repeat(1000)));
  expect(frequencies[power.indexOf(Math.max(...power))]).toBeCloseTo(0.1, 1);
});

test("random bits have a flat spectrum, and balanced ones a notch at DC", () => {
  const source = seededSource(3);
  const data = Uint8Array.from({ length: 16_384 }, () => 256 * source());
  const [, flat] = spectrum(signalOf(new Bits(data), { levels: true }));
  const [, notched] = spectrum(signalOf(knuthCode({ m: 16 }).encode(data), { levels: true }));
  for (const power of flat.slice(24)) expect(Math.abs(power)).toBeLessThan(1.5);
  expect(notched[0]).toBeLessThan(-30);
});
