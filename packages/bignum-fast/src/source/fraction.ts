import { trim, type Block } from "./block.js";

/** Bits kept below the last one known. */
export const GUARD = 24;
/** In bits, more than an operation's roundings and the errors of its estimates can cost. */
const LOSS = 1 / 262_144;

/** A point from 0 to 1 that lies within 2^-known of `value / 2^scale`. */
export interface Fraction {
  readonly value: bigint;
  readonly known: number;
  readonly scale: number;
}

/** The middle of a rank's own part of the whole, which is well clear of every letter's edge. */
export function fractionOf(rank: bigint, size: bigint, known: number): Fraction {
  const scale = scaleFor(known);
  return { value: ((2n * rank + 1n) << BigInt(scale - 1)) / size, known, scale };
}

/** The same point, to half the precision. */
export function halve(point: Fraction): Fraction {
  const known = point.known / 2;
  const scale = scaleFor(known);
  return { value: point.value >> BigInt(point.scale - scale), known, scale };
}

/** Where a point lies within a block that holds it. */
export function within(point: Fraction, block: Block): Fraction {
  const known = point.known - block.information - LOSS;
  const scale = scaleFor(known);
  const { start, count, total } = trim(block, point.scale);
  const offset = point.value * total - (start << BigInt(point.scale));
  return { value: (offset >> BigInt(point.scale - scale)) / count, known, scale };
}

function scaleFor(known: number): number {
  return Math.ceil(known) + GUARD;
}
