import fc from "fast-check";
import { expect, test } from "vitest";
import { brickToSimplex, integerDissection, prismToSimplex } from "../src/variants/index.js";
import { rotateToSimplex, simplexToBrick, weightTwoDissection } from "../src/variants/index.js";

const point = (text) => text.split(" ").map((each) => each.split("/").map(BigInt));

test("the real map is exact, and gives lowest terms", () => {
  expect(brickToSimplex(point("9/10 6/10 7/10 8/10")).point).toEqual(point("1/10 2/5 7/10 4/5"));
});

test("every point of the brick comes back, by the same piece", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 1, maxLength: 9 }), (steps) => {
      const start = steps.map((step, i) => [BigInt(6 * i + step), BigInt(6 * (i + 1))] as const);
      const moved = brickToSimplex(start);
      const back = simplexToBrick(moved.point);
      expect(back.piece).toEqual(moved.piece);
      back.point.forEach(([above, below], i) =>
        expect(above * start[i][1]).toBe(below * start[i][0]),
      );
    }),
  );
});

test.each([
  ["1/2 1/3", "point[1]: expected at least 1/2", brickToSimplex],
  ["1/1", "point[0][0]: expected 0 <= numerator < denominator", brickToSimplex],
  ["0/0", "point[0][0]: expected 0 <= numerator < denominator", brickToSimplex],
  ["1", "point[0]: expected [numerator, denominator]", brickToSimplex],
  ["1/2 1/3", "point[1]: expected at least point[0]", simplexToBrick],
  ["1/2 1/3 3/4", "point[1]: expected at least point[0]", prismToSimplex],
  ["0/1 1/3 1/2", "point[2]: expected at least 2/3", prismToSimplex],
  ["1/2", "point: expected length 2", rotateToSimplex],
])("%s is refused with %s", (text, message, map) => {
  expect(() => map(point(text))).toThrow(message);
});

test("the integer maps check their points", () => {
  const map = integerDissection({ n: 8, w: 3 });
  expect(() => map.toWord([6, 4, 7])).toThrow("point[1]: expected an integer from 5 to 7, got 4");
  expect(() => map.toPoint([1, 2])).toThrow("word: expected length 3");
  expect(map.toPoint([5, 4, 3])).toBeUndefined();
  expect(() => weightTwoDissection(6, "shear")).toThrow(RangeError);
});
