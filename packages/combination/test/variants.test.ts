import { binomial } from "@enumerant/bignum-fast";
import fc from "fast-check";
import { expect, test } from "vitest";
import { constantSumWords, multicombinations, subsets } from "../src/index.js";
import { binaryToGray, binomialNumber, binomialSum, categories } from "../src/variants/index.js";
import { cyclonomial, cyclonomialTable, deltaCombinations } from "../src/variants/index.js";
import { fromCyclonomial, grayToBinary, iriyamaBinomial } from "../src/variants/index.js";
import { kulikSteps, prescribedRepeats, toCyclonomial } from "../src/variants/index.js";
import { upTo } from "./support.js";

test("Gray conversions undo each other at any width, and match the order of subsets", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 200n - 1n), (rank) => {
      const set = subsets(200, { order: "gray" }).unrank(rank);
      expect(binaryToGray(rank)).toBe(subsets(200).rank(set));
      expect(grayToBinary(binaryToGray(rank))).toBe(rank);
    }),
  );
});

test("Iriyama's binomial and the recursive sum hold where the printed ones fail too", () => {
  fc.assert(
    fc.property(fc.nat(120), fc.nat(120), fc.nat(120), (a, b, c) => {
      expect(iriyamaBinomial(a, c)).toBe(binomial(a, c));
      const terms = upTo(Math.min(a, b)).map((i) => binomial(a - 1 - i, c));
      expect(binomialSum(a, b, c)).toBe(terms.reduce((x, y) => x + y, 0n));
    }),
  );
  expect(binomialSum(1, 2, 0)).toBe(1n);
});

test("the codes with prescribed repeats, end to end, are the category order", () => {
  const parts = categories(4, 6).map(({ repeats }) => prescribedRepeats(4, repeats));
  expect(parts.flatMap((part) => [...part])).toEqual([
    ...multicombinations(4, 6, { order: "category" }),
  ]);
  for (const part of parts) expect(part.next(part.unrank(part.size - 1n))).toBeUndefined();
  expect(prescribedRepeats(2, [1, 1]).rank([1, 0])).toBe(0n);
  expect(prescribedRepeats(2, [1, 1, 1]).size).toBe(0n);
});

test("a word that ends in 1 does not move Kulik's row at its first zero", () => {
  expect(kulikSteps([1, 0, 1]).at(-1).rank).toBe(1n);
  expect(binomialNumber([1, 1, 1])).toEqual([]);
});

test("cyclonomial coefficients agree by formula, by recurrence and by counting", () => {
  fc.assert(
    fc.property(fc.nat(15), fc.nat(40), fc.integer({ min: 1, max: 7 }), (n, k, q) => {
      expect(cyclonomial(n, k, q)).toBe(cyclonomialTable(n, k, q)[n][k]);
      expect(cyclonomial(n, k, q)).toBe(constantSumWords(n, k, { q }).size);
    }),
  );
});

test("the cyclonomial number system writes every number", () => {
  const k = fc.integer({ min: 3, max: 9 });
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 80n), k, fc.integer({ min: 2, max: 5 }), (value, k, q) => {
      expect(fromCyclonomial(toCyclonomial(value, k, q), q)).toBe(value);
    }),
  );
});

test.each([
  [() => binaryToGray(-1n), "rank: expected at least 0"],
  [() => categories(5, 51), "k: expected at most 50"],
  [() => prescribedRepeats(3, [2, 0]), "repeats[1]"],
  [() => prescribedRepeats(3, [2, 1]).rank([0, 1, 2]), "prescribed repeats"],
  [() => deltaCombinations(4, 2).rank([3, 2]), "item[1]: expected an integer from 1 to 1"],
  [() => fromCyclonomial([1, 2], 3), "digits[1]: expected no rise"],
  [() => fromCyclonomial([2, 2, 2], 3), "at most 2 equal digits"],
  [() => toCyclonomial(2n ** 32n, 1, 3), "digits are below 2^32"],
])("bad input is refused: %s", (action, message) => {
  expect(action).toThrow(RangeError);
  expect(action).toThrow(message);
});
