import { limits, type FixedRanking, type Ranking } from "@enumerant/core";
import { checkArrayLike, checkChoice, checkLimit, checkOptions } from "@enumerant/core/kit";
import { createRanking, emptyKernel, expected, Labels, withLabels } from "@enumerant/core/kit";
import { digitKernel, increment, type DigitCoding } from "./digit-kernel.js";

export const tupleOrders = ["lex", "colex"] as const;

export interface TupleOptions {
  /** `lex` (the default) counts with the last place fastest, `colex` with the first. */
  readonly order?: (typeof tupleOrders)[number] | undefined;
}

/**
 * Words with one digit below each radix, or with one value from each list: mixed-radix numbers.
 * For radices 2, 3, `lex` runs 00, 01, 02, 10 and `colex` runs 00, 10, 01, 11.
 *
 * @example
 * tuples([24, 60, 60]).unrank(45296); // => [12, 34, 56]
 * tuples([["S", "M"], ["red", "blue"]]).rank(["M", "red"]); // => 2n
 */
export function tuples(radices: ArrayLike<number>, options?: TupleOptions): FixedRanking;
export function tuples<const Places extends readonly (readonly unknown[])[]>(
  values: Places,
  options?: TupleOptions,
): Ranking<Places[number][number]>;
export function tuples(places: ArrayLike<unknown>, options: TupleOptions = {}): Ranking<unknown> {
  checkArrayLike("radices", places);
  checkLimit("radices.length", places.length, limits.length, "tuples");
  checkOptions(options, ["order"]);
  const reversed = checkChoice("order", options.order, tupleOrders) === "colex";
  if (!Array.isArray(places[0])) return overRadices(places, reversed);
  const labels = Array.from(places, (values, i) => {
    if (Array.isArray(values)) return new Labels<unknown>(`values[${i}]`, values);
    throw new TypeError(expected(`values[${i}]`, "an array, like the first", values));
  });
  const radices = labels.map(({ values }) => values.length);
  return withLabels(overRadices(radices, reversed), labels);
}

function overRadices(given: ArrayLike<unknown>, reversed: boolean): FixedRanking {
  const radices = Float64Array.from(given, (radix, i) =>
    checkLimit(`radices[${i}]`, radix, limits.universe, "a radix"),
  );
  const bound = radices.reduce((a, b) => Math.max(a, b), 1);
  if (radices.includes(0)) return createRanking(emptyKernel(radices.length, bound));
  const copy = (from: Uint32Array, to: Uint32Array): void => {
    for (let i = 0; i < to.length; i++) to[i] = from[reversed ? to.length - 1 - i : i];
  };
  const coding: DigitCoding = {
    radices: reversed ? radices.toReversed() : radices,
    bound,
    toDigits: copy,
    fromDigits: copy,
    successor: reversed ? undefined : (item) => increment(item, radices),
    flaw(item) {
      for (let i = 0; i < item.length; i++) {
        if (item[i] < radices[i]) continue;
        return { element: item[i], problem: `is too large for place ${i}, of radix ${radices[i]}` };
      }
      return undefined;
    },
  };
  return createRanking(digitKernel(coding));
}
