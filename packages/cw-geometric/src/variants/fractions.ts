import { checkArrayLike, checkInteger, checkLimit, expected } from "@enumerant/core/kit";

/** Exact, since the piece that a point falls in turns on ties. Results are in lowest terms. */
export type Fraction<Part = bigint> = readonly [numerator: Part, denominator: Part];

/** Coordinates from 0 up to 1, which is left out. Each part is a bigint or a safe integer. */
export type RationalPoint = readonly Fraction<number | bigint>[];

const MOST_COORDINATES = 256;

/** A point as whole multiples of `1 / scale`. */
export interface ScaledPoint {
  readonly x: readonly bigint[];
  /** A multiple of every weight up to the point's own. */
  readonly scale: bigint;
}

export function toScaled(point: RationalPoint): ScaledPoint {
  checkArrayLike("point", point);
  checkInteger("point.length", point.length, 1);
  checkLimit("point.length", point.length, MOST_COORDINATES, "the real-valued maps");
  const fractions = Array.from(point, (fraction, i) => checkFraction(`point[${i}]`, fraction));
  const scale = fractions.reduce((all, [, below], i) => lcm(lcm(all, below), BigInt(i + 1)), 1n);
  return { x: fractions.map(([above, below]) => above * (scale / below)), scale };
}

export function toFractions({ x, scale }: ScaledPoint): Fraction[] {
  return x.map((each) => {
    const common = gcd(each, scale);
    return [each / common, scale / common];
  });
}

function checkFraction(name: string, fraction: unknown): Fraction {
  if (!Array.isArray(fraction) || fraction.length !== 2) {
    throw new TypeError(expected(name, "[numerator, denominator]", fraction));
  }
  const [above, below] = fraction.map((part: unknown, i) =>
    typeof part === "bigint" ? part : BigInt(checkInteger(`${name}[${i}]`, part)),
  );
  if (above >= 0n && above < below) return [above, below];
  throw new RangeError(expected(`${name}[0]`, "0 <= numerator < denominator", above));
}

function gcd(a: bigint, b: bigint): bigint {
  while (b > 0n) [a, b] = [b, a % b];
  return a;
}

function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}
