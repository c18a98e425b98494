import type { WeightCode, WeightSize } from "@enumerant/core";
import { bitLength, checkArrayLike, checkInteger, createWeightCode } from "@enumerant/core/kit";
import { expected } from "@enumerant/core/kit";

/** The values of one coordinate, both ends included. */
export type Side = readonly [low: number, high: number];

/** A one-to-one map from a brick of integer points to words. As in the paper, places count from 1. */
export interface IntegerMap {
  readonly brick: readonly Side[];
  /** The ascending places of the ones. Throws a `RangeError` for a point outside the brick. */
  toWord(point: ArrayLike<number>): number[];
  /** Undoes `toWord`, and gives `undefined` for a word that it does not reach. */
  toPoint(word: ArrayLike<number>): number[] | undefined;
}

/** Adds the checks that the paper leaves out. `inverse` may give anything for an unreached word. */
export function checkedMap(
  n: number,
  brick: readonly Side[],
  forward: (point: number[]) => number[],
  inverse: (word: number[]) => number[],
): IntegerMap {
  const cube = brick.map((): Side => [1, n]);
  return {
    brick,
    toWord: (point) => forward(checkInside("point", point, brick)),
    toPoint(places) {
      const word = checkInside("word", places, cube);
      const point = inverse(word);
      const inside = brick.every(([low, high], i) => point[i] >= low && point[i] <= high);
      return inside && forward(point).every((one, i) => one === word[i]) ? point : undefined;
    },
  };
}

function checkInside(name: string, point: unknown, brick: readonly Side[]): number[] {
  checkArrayLike(name, point);
  if (point.length !== brick.length) {
    throw new RangeError(expected(name, `length ${brick.length}`, point.length));
  }
  return brick.map(([low, high], i) => checkInteger(`${name}[${i}]`, point[i], low, high));
}

/** The code that reaches a map's brick by quotient and remainder, one coordinate at a time. */
export function mapCode(size: WeightSize, build: () => IntegerMap): WeightCode {
  return createWeightCode(size, () => {
    const map = build();
    const lows = map.brick.map(([low]) => low);
    const radices = map.brick.map(([low, high]) => BigInt(high - low + 1));
    return {
      dataBits: bitLength(radices.reduce((volume, radix) => volume * radix)) - 1,
      fromValue(value, ones) {
        const point = [...lows];
        for (let i = size.w - 1; i >= 0; value /= radices[i--]) {
          point[i] += Number(value % radices[i]);
        }
        ones.set(map.toWord(point).map((place) => place - 1));
      },
      toValue(ones) {
        const point = map.toPoint(ones.map((place) => place + 1));
        return point?.reduce((value, y, i) => value * radices[i] + BigInt(y - lows[i]), 0n) ?? -1n;
      },
    };
  });
}
