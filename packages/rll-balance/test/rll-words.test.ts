import { Bits } from "@enumerant/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { capacity, inverseRllWords, rllWeightCycle, rllWeights } from "../src/index.js";
import { rllWords, toLevels, toTransitions } from "../src/index.js";
import { bitStrings, obeys } from "./runs.js";

const bits = (text) => Array.from(text, Number);
const limit = fc.oneof(fc.nat(6), fc.constant(Infinity));
const shapes = fc
  .record({ d: fc.nat(3), spread: limit, l: limit, r: limit })
  .map(({ d, spread, l, r }) => ({ d, k: d + spread, l, r }));

describe("rllWords", () => {
  test("gives known words at their ranks", () => {
    const small = [...rllWords(5, { d: 1, k: 3, l: 1, r: 1 })].map((word) => word.join(""));
    expect(small).toEqual(["01001", "01010", "10001", "10010", "10101"]);
    const words = rllWords(20, { d: 2, k: 7, l: 5, r: 5 });
    expect([words.size, words.unrank(1000).join("")]).toEqual([1729n, "01001000000010000100"]);
  });

  test("ranks, lists and admits just the words within any four limits", () => {
    fc.assert(
      fc.property(fc.nat(8), shapes, (n, shape) => {
        const words = rllWords(n, shape);
        const members = bitStrings(n).filter((text) => obeys(text, shape));
        expect([...words].map((word) => word.join(""))).toEqual(members);
        expect(members.map((_, rank) => words.unrank(rank).join(""))).toEqual(members);
        expect(bitStrings(n).filter((text) => words.has(bits(text)))).toEqual(members);
        const ranks = bitStrings(n).flatMap((text) => {
          try {
            return [words.rankNumber(bits(text))];
          } catch {
            return [];
          }
        });
        expect(ranks).toEqual([...members.keys()]);
      }),
    );
  });

  test("is the inverse order backwards, on both sides of 2^53 words", () => {
    fc.assert(
      fc.property(fc.nat(200), shapes, fc.bigInt(0n, 2n ** 200n), (n, shape, seed) => {
        const [words, inverse] = [rllWords(n, shape), inverseRllWords(n, shape)];
        expect(inverse.size).toBe(words.size);
        if (words.size === 0n) return;
        const rank = seed % words.size;
        const word = words.unrank(rank);
        expect([words.rank(word), inverse.rank(word)]).toEqual([rank, words.size - 1n - rank]);
        expect(words.next(word)).toEqual(
          rank + 1n < words.size ? words.unrank(rank + 1n) : undefined,
        );
      }),
    );
  });

  test.each([{ d: 0 }, { d: 3 }, { d: 2, k: 7, r: 3 }])("needs no table for %o", (shape) => {
    // A one and d zeros before a word keep its place from the end of the order.
    const tabled = rllWords(20_000 - shape.d, { ...shape, l: 0 });
    const sliding = rllWords(20_001, { ...shape, l: 0 });
    const fromEnd = tabled.size / 3n;
    const word = [1, ...bits("0".repeat(shape.d)), ...tabled.unrank(tabled.size - 1n - fromEnd)];
    expect(sliding.unrank(sliding.size - 1n - fromEnd).join("")).toBe(word.join(""));
    expect(sliding.rank(word)).toBe(sliding.size - 1n - fromEnd);
  });

  test("names the run that breaks a limit", () => {
    const words = rllWords(6, { d: 1, k: 2, l: 1, r: 1 });
    expect(() => words.rank(bits("001010"))).toThrow("at most 1 leading zeros, got 2");
    expect(() => words.rank(bits("011010"))).toThrow(
      "at least 1 zeros between the ones at 1 and 2",
    );
    expect(() => words.rank(bits("100010"))).toThrow("at most 2 zeros between the ones at 0 and 4");
    expect(() => words.rank(bits("100100"))).toThrow("at most 1 trailing zeros, got 2");
  });

  test("refuses bad and absurd parameters", () => {
    expect(() => rllWords(5, { d: 3, k: 2 })).toThrow("k: expected a safe integer of at least 3");
    expect(() => rllWords(5, { d: "1" })).toThrow(TypeError);
    expect(() => rllWords(5, { r: null })).toThrow(TypeError);
    expect(() => rllWords(5, { max: 3 })).toThrow(TypeError);
    expect(() => rllWords(2 ** 40)).toThrow("at most 100000");
    expect(() => rllWords(50_000, { k: 30_000 })).toThrow("at most 2500");
    expect(rllWords(3, { d: 2 ** 40 }).size).toBe(4n);
  });
});

describe("cut weights", () => {
  test("count the words of the two 256-bit recipes", () => {
    const first = { d: 1, k: 12, l: 11, r: 11, precision: 9 };
    expect(inverseRllWords(370, first).size).toBe(43371n << 241n);
    expect(rllWeights(5, { d: 1, k: 3, r: 1 })).toEqual([0n, 1n, 1n, 1n, 2n, 3n]);
    expect(rllWeights(2, { k: 1 })).toEqual([0n, 1n, 2n]);
  });

  test("do not give a discarded word the index of another", () => {
    const words = inverseRllWords(6, { d: 1, k: 3, l: 2, r: 2, precision: 2 });
    expect(words.rank(bits("010101"))).toBe(4n);
    expect(() => words.rank(bits("100010"))).toThrow("a word that weights of 2 bits keep");
  });

  test("keep just the words that their indices give, largest first", () => {
    fc.assert(
      fc.property(fc.nat(8), shapes, fc.integer({ min: 1, max: 3 }), (n, shape, precision) => {
        const words = inverseRllWords(n, { ...shape, precision });
        const members = bitStrings(n).filter((text) => words.has(bits(text)));
        expect([...words].map((word) => word.join(""))).toEqual(members.toReversed());
        expect(members.every((text) => obeys(text, shape))).toBe(true);
      }),
    );
  });

  test("repeat from the start of their cycle, and no earlier", () => {
    const options = { d: 1, k: 12, r: 11, precision: 9 };
    expect(rllWeightCycle(options)).toEqual({ start: 27, period: 13, shift: 9, capacity: 9 / 13 });
    const small = fc.tuple(fc.nat(3), fc.nat(5), fc.nat(9), fc.integer({ min: 1, max: 5 }));
    fc.assert(
      fc.property(small, ([d, spread, r, precision]) => {
        const shape = { d, k: d + spread, r: Math.min(r, d + spread), precision };
        const { start, period, shift } = rllWeightCycle(shape);
        const weights = rllWeights(start + 2 * period + 20, shape);
        const differs = (weight, i) => i > 0 && weight << BigInt(shift) !== weights[i + period];
        expect(Math.max(0, weights.slice(0, -period).findLastIndex(differs))).toBe(start - 1);
      }),
    );
  });

  test("refuse a cycle that has no bound", () => {
    expect(() => rllWeightCycle({ d: 1, k: Infinity, precision: 9 })).toThrow("at most 200");
    expect(() => rllWeightCycle({ k: 3, r: 4, precision: 9 })).toThrow(
      "r: expected an integer from 0 to 3",
    );
    expect(() => rllWeightCycle({ d: 1, k: 7 })).toThrow(TypeError);
    expect(() => rllWeightCycle({ d: 90, k: 200, precision: 30 })).toThrow("repeat within 9950");
    expect(() => rllWeights(5, { precision: 0 })).toThrow(RangeError);
  });
});

describe("capacity", () => {
  test("is exact at its extremes, and the golden ratio's logarithm for (1, Infinity) and (0,1)", () => {
    expect([capacity(0), capacity(0, 0), capacity(7, 7)]).toEqual([1, 0, 0]);
    const golden = Math.log2((1 + Math.sqrt(5)) / 2);
    for (const value of [capacity(1, Infinity), capacity(0, 1)])
      expect(value).toBeCloseTo(golden, 14);
  });

  test("obeys C(d, Infinity) = C(d - 1, 2d - 1)", () => {
    for (const d of [2, 10, 1000, 1e6]) {
      expect(capacity(d) / capacity(d - 1, 2 * d - 1)).toBeCloseTo(1, 9);
    }
  });

  test("refuses impossible limits", () => {
    expect(() => capacity(3, 2)).toThrow(RangeError);
    expect(() => capacity(-1, 2)).toThrow(RangeError);
    expect(() => capacity("1", 2)).toThrow(TypeError);
  });
});

describe("levels", () => {
  test("start from + and flip before each one, and give the transitions back", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(1), { maxLength: 40, size: "max" }), (transitions) => {
        let level = 1;
        const levels = toLevels(Bits.from(transitions));
        expect(levels).toEqual(Bits.from(transitions.map((bit) => (level ^= bit))));
        expect(toTransitions(levels)).toEqual(Bits.from(transitions));
      }),
    );
  });

  test("take only Bits", () => {
    expect(() => toLevels("0101")).toThrow(TypeError);
    expect(() => toTransitions(101)).toThrow(TypeError);
  });
});
