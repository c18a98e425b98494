// The maps of section IV-A. The simplex is 0 <= x1 <= ... <= xw < 1, the brick has each xi from
// 1 - 1/i up to 1, and the prism between them is the simplex of w - 1 coordinates times the last side.
// The forward maps miss some points with two equal coordinates, such as (1/2, 1/2). The inverse maps
// move such a point with the piece on whose edge it lies.
import { expected } from "@enumerant/core/kit";
import { toFractions, toScaled, type Fraction } from "./fractions.js";
import type { RationalPoint, ScaledPoint } from "./fractions.js";

/** A piece of one level: the last coordinate sorts to place `i0`, and the first `j0` wrap round. */
export interface Piece {
  readonly i0: number;
  readonly j0: number;
}

/** Where a point goes, and the piece that carries it. */
export interface Moved {
  readonly point: Fraction[];
  /** The piece of the last level. At weight 2, `i0` is 2 for the fixed one and 1 for the other. */
  readonly piece: Piece;
}

type Step = (x: readonly bigint[], scale: bigint) => { x: bigint[]; piece: Piece };

/**
 * The whole dissection, F in equation 6. Throws a `RangeError` for a point outside the brick, or of
 * more than 256 coordinates.
 *
 * @example
 * brickToSimplex([[3, 4], [5, 8]]); // => { point: [[1n, 8n], [1n, 4n]], piece: { i0: 1, j0: 0 } }
 */
export function brickToSimplex(point: RationalPoint): Moved {
  return moveUp(checkShape(point, 1), 1);
}

/**
 * Undoes `brickToSimplex`. Throws a `RangeError` for a point outside the simplex.
 *
 * @example
 * simplexToBrick([[1, 8], [1, 4]]).point; // => [[3n, 4n], [5n, 8n]]
 */
export function simplexToBrick(point: RationalPoint): Moved {
  return moveDown(checkShape(point, Infinity), 1);
}

/**
 * The last level alone, f in equation 7. Throws a `RangeError` for a point outside the prism.
 *
 * @example
 * prismToSimplex([[0, 1], [2, 3], [2, 3]]).piece; // => { i0: 2, j0: 1 }
 */
export function prismToSimplex(point: RationalPoint): Moved {
  const scaled = checkShape(point, -1);
  return moveUp(scaled, scaled.x.length);
}

/**
 * Undoes `prismToSimplex`: g in equation 8. Throws a `RangeError` for a point outside the simplex.
 *
 * @example
 * simplexToPrism([[0, 1], [0, 1], [1, 3]]).point; // => [[0n, 1n], [2n, 3n], [2n, 3n]]
 */
export function simplexToPrism(point: RationalPoint): Moved {
  const scaled = checkShape(point, Infinity);
  return moveDown(scaled, scaled.x.length);
}

/**
 * The other dissection of weight 2, equation 3: the piece below the diagonal makes a half turn about
 * the centre of the square. It is one-to-one except on the edge x2 = 1/2.
 *
 * @example
 * rotateToSimplex([[3, 4], [5, 8]]).point; // => [[1n, 4n], [3n, 8n]]
 */
export function rotateToSimplex(point: RationalPoint): Moved {
  const { x, scale } = checkShape(point, 1);
  if (x.length !== 2) throw new RangeError(expected("point", "length 2", x.length));
  const fixed = x[0] < x[1];
  const moved = fixed ? x : x.map((each) => scale - each);
  return { point: toFractions({ x: moved, scale }), piece: { i0: fixed ? 2 : 1, j0: 0 } };
}

/** The coordinates up to `sorted`, an end as `slice` takes it, ascend; the rest lie in the brick. */
function checkShape(point: RationalPoint, sorted: number): ScaledPoint {
  const { x, scale } = toScaled(point);
  const ascending = x.slice(0, sorted).length;
  for (let i = 1; i < x.length; i++) {
    if (i < ascending ? x[i] >= x[i - 1] : BigInt(i + 1) * x[i] >= BigInt(i) * scale) continue;
    const least = i < ascending ? `point[${i - 1}]` : `${i}/${i + 1}`;
    throw new RangeError(expected(`point[${i}]`, `at least ${least}`, point[i].join("/")));
  }
  return { x, scale };
}

function moveUp({ x, scale }: ScaledPoint, lowest: number): Moved {
  let level = forward(x.slice(0, lowest), scale);
  for (const next of x.slice(lowest)) level = forward([...level.x, next], scale);
  return { point: toFractions({ x: level.x, scale }), piece: level.piece };
}

function moveDown(start: ScaledPoint, lowest: number): Moved {
  const { scale } = start;
  const { x, piece } = inverse(start.x, scale);
  for (let w = x.length - 1; w >= lowest; w--) x.splice(0, w, ...inverse(x.slice(0, w), scale).x);
  return { point: toFractions({ x, scale }), piece };
}

const forward: Step = (x, scale) => {
  const w = x.length;
  const parts = (count: number): bigint => (BigInt(count) * scale) / BigInt(w);
  const i0 = x.findIndex((each) => x[w - 1] <= each) + 1;
  const j0 = x.findIndex((each, i) => parts(w - i0 + i) <= each);
  const wrapped = x.slice(0, j0).map((each) => each + scale);
  const turned = [...x.slice(j0, i0 - 1), x[w - 1], ...x.slice(i0 - 1, w - 1), ...wrapped];
  return { x: turned.map((each) => each - parts(w + j0 - i0)), piece: { i0, j0 } };
};

const inverse: Step = (x, scale) => {
  const w = x.length;
  const parts = (count: number): bigint => (BigInt(count) * scale) / BigInt(w);
  const m0 = x.findLastIndex((each, i) => parts(i) <= each) + 1;
  // The paper prints <= here, which sends a point on a cut to the wrong piece.
  const j0 = w - 1 - x.findLastIndex((each) => each < parts(m0));
  const wrapped = x.slice(w - j0).map((each) => each - scale);
  const turned = [...wrapped, ...x.slice(0, m0 - 1), ...x.slice(m0, w - j0), x[m0 - 1]];
  return { x: turned.map((each) => each + parts(w - m0)), piece: { i0: j0 + m0, j0 } };
};
