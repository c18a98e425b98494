// The tables are part of the format, so nothing here calls Math.pow or Math.log. Sums, products and
// quotients are rounded alike by every engine.
import { binomial } from "@enumerant/bignum-fast";
import { portableLog2 } from "@enumerant/bignum-fast/kit";
import { HEAVIEST_LEAF, LEAF_WORDS } from "./leaves.js";

/** The frequency of the likeliest split. */
const PEAK = 1n << 20n;
/** More than the bits that rounding in the coder and in a logarithm can take from one choice. */
const ROUNDING_LOSS = 1 / 262_144;

/** The stretches of a word that have one length and one weight, and the choice that starts them. */
export interface Part {
  readonly length: number;
  readonly weight: number;
  /** The shares of all the outcomes together. A leaf has one for each of its words. */
  readonly total: number;
  /** The shares before each outcome of a split, and then all of them. Empty for a leaf. */
  readonly starts: Int32Array;
  /** The left half in each outcome, by ascending weight. Read backwards, they are the right ones. */
  readonly halves: readonly Part[];
  /** No word of this part narrows the coder's interval by fewer bits than this. */
  readonly leastBits: number;
}

/** The whole word as a part. Only the parts that a word can reach are built, each of them once. */
export function buildModel(n: number, w: number): Part {
  const known = new Map<number, Part>();
  const partOf = (length: number, weight: number): Part => {
    // A weight is at most its length, which is a power of two, so no two keys meet.
    const key = 2 * length + weight;
    const part = known.get(key) ?? leaf(length, weight) ?? split(length, weight, partOf);
    known.set(key, part);
    return part;
  };
  return partOf(n, w);
}

/** The bits in a block: no word's interval is wider than the distance between two blocks. */
export function blockBits(whole: Part): number {
  // The coder starts on a power of two, so a lone leaf loses nothing to rounding.
  return whole.halves.length === 0 ? 31 - Math.clz32(whole.total) : Math.floor(whole.leastBits);
}

function leaf(length: number, weight: number): Part | undefined {
  const total = weight <= HEAVIEST_LEAF ? Number(binomial(length, weight)) : Infinity;
  if (total >= LEAF_WORDS) return undefined;
  const leastBits = portableLog2(total) - ROUNDING_LOSS;
  return { length, weight, total, starts: new Int32Array(), halves: [], leastBits };
}

function split(length: number, weight: number, partOf: typeof buildModel): Part {
  const shares = splitShares(length / 2, weight);
  const lightest = (weight + 1 - shares.length) / 2;
  const halves = shares.map((_, i) => partOf(length / 2, lightest + i));
  const starts = new Int32Array(shares.length + 1);
  shares.forEach((share, i) => (starts[i + 1] = starts[i] + share));
  const total = starts[shares.length];
  const bits = shares.map(
    (share, i) =>
      portableLog2(total / share) + halves[i].leastBits + halves[halves.length - 1 - i].leastBits,
  );
  return { length, weight, total, starts, halves, leastBits: Math.min(...bits) - ROUNDING_LOSS };
}

/**
 * The law C(half, i) C(half, weight - i) of the left weight i, in whole shares. Each comes from its
 * neighbour nearer the middle, rounded down, and the weights left with no share are dropped.
 */
function splitShares(half: number, weight: number): number[] {
  const upper: number[] = [];
  for (let i = Math.ceil(weight / 2), share = PEAK; share > 0n; i++) {
    upper.push(Number(share));
    share = (share * BigInt((half - i) * (weight - i))) / BigInt((i + 1) * (half - weight + i + 1));
  }
  return [...upper.slice(weight % 2 === 0 ? 1 : 0).reverse(), ...upper];
}
