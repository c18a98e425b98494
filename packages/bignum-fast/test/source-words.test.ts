import { seededSource } from "@enumerant/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { binomial, sourceWords, tuples } from "../src/index.js";
import { ryabkoBounds } from "../src/variants/index.js";

/** Balanced brackets, 0 opening. The state is the depth. */
function brackets(pairs, scale = () => 1) {
  return sourceWords({
    length: 2 * pairs,
    start: 0,
    counts(depth, place) {
      const left = 2 * pairs - place;
      return [(depth + 2) * (left - depth), depth * (left + depth + 2)].map(
        (c) => c * scale(place),
      );
    },
    next: (depth, letter) => depth + 1 - 2 * letter,
  });
}

/** The same words by their true counts, which the reflection principle gives. */
function countedBrackets(pairs) {
  const paths = (depth, left) => {
    const opens = (left - depth) / 2;
    if (depth < 0 || opens < 0) return 0n;
    return binomial(left, opens) - binomial(left, opens + depth + 1);
  };
  return sourceWords({
    length: 2 * pairs,
    start: 0,
    counts: (depth, place) => [1, -1].map((move) => paths(depth + move, 2 * pairs - place - 1)),
    next: (depth, letter) => depth + 1 - 2 * letter,
  });
}

test("a source lists its words in lex order, by rank and by successor", () => {
  const words = ["000111", "001011", "001101", "010011", "010101"];
  for (const ranking of [brackets(3), countedBrackets(3)]) {
    expect([...ranking].map((word) => word.join(""))).toEqual(words);
    expect(words.map((_, rank) => ranking.unrank(rank).join(""))).toEqual(words);
    expect(ranking.has([0, 1, 1, 0, 0, 1])).toBe(false);
  }
});

test("proportions and true counts agree, however large the proportions are", () => {
  fc.assert(
    fc.property(fc.nat(60), fc.nat(38), fc.nat(), (pairs, bits, seed) => {
      const counted = countedBrackets(pairs);
      const ranking = brackets(pairs, (place) => 2 ** ((place * bits) % 39));
      const word = counted.random(seededSource(seed));
      expect(ranking.size).toBe(counted.size);
      expect(ranking.rank(word)).toBe(counted.rank(word));
      expect(ranking.unrank(counted.rank(word))).toEqual(word);
    }),
  );
});

test("a long word is exact on both sides of a prefix's edge", () => {
  const length = 6000;
  const decimal = tuples(new Array(length).fill(10));
  const counts = new Array(10).fill(3);
  const ranking = sourceWords({ length, start: 0, counts: () => counts, next: () => 0 });
  const numeral = decimal.random(seededSource(1)).join("");
  for (const cut of [0, 1, 13, 14, 15, 100, 2999, 3000, length - 1, length]) {
    for (const digit of ["0", "9"]) {
      const edge = numeral.slice(0, cut).padEnd(length, digit);
      expect(ranking.unrank(BigInt(edge)).join("")).toBe(edge);
      expect(ranking.rank(Array.from(edge, Number))).toBe(BigInt(edge));
    }
  }
});

test("an empty word and an empty source follow the mathematics", () => {
  const source = { start: 0, counts: () => [0, 0], next: () => 0 };
  expect([...sourceWords({ ...source, length: 0 })]).toEqual([[]]);
  expect([...sourceWords({ ...source, length: 3 })]).toEqual([]);
});

const over = (counts, length = 2) =>
  sourceWords({ length, start: -1, counts, next: (_, letter) => letter });

test.each([
  [() => sourceWords(null), TypeError, "source: expected an object"],
  [() => sourceWords({ length: 2, counts: () => [1] }), TypeError, "next: expected a function"],
  [() => over(() => [1], 1e9), RangeError, "length: expected at most 2000000"],
  [() => over(() => 5), TypeError, "counts at place 0: expected an array"],
  [() => over(() => [0.5, 0.5]), RangeError, "counts at place 0, letter 0"],
  [() => over(() => [1n, 1]), TypeError, "letter 1: expected a bigint"],
  [() => over(() => [2 ** 52, 2 ** 52]), RangeError, "the sum of counts at place 0"],
  [() => over((last) => (last < 0 ? [1, 1] : [1])), RangeError, "expected length 2"],
  [() => over((last) => (last < 0 ? [1, 1] : [0, 0])), RangeError, "place 1: all are 0"],
  [() => over(() => [2, 1]), RangeError, "do not multiply to one in 2"],
  [() => over((last) => [1, last === 1 ? 0 : 1]).rank([1, 0]), RangeError, "one in 4"],
  [() => over((last) => [1, last === 1 ? 0 : 1]).unrank(3), RangeError, "one in 4"],
  [
    () => over((last) => [1, last === 0 ? 0 : 1], 900).rank(new Array(900).fill(1)),
    RangeError,
    "one in 2",
  ],
  [() => over(() => [1n, 1n]).unrank(0), RangeError, "the sum of counts at place 1"],
  [() => over(() => [2n], 1).unrank(0), RangeError, "expected 0 or 1"],
])("a faulty description is refused: %s", (action, Kind, message) => {
  expect(action).toThrow(Kind);
  expect(action).toThrow(message);
});

test("Ryabko's bounds enclose every fraction, 3/16 among them", () => {
  for (let q = 1n; q < 70n; q++) {
    for (let p = 0n; p <= q; p++) {
      const { lower, upper } = ryabkoBounds([p, q], 3);
      expect(lower[0] * q <= p * lower[1] && p * upper[1] < upper[0] * q).toBe(true);
    }
  }
});
