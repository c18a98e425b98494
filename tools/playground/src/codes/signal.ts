import type { Bits, Constraint } from "@enumerant/core";
import { toLevels } from "@enumerant/rll-balance";

const MOST_POINTS = 2400;
const MOST_BARS = 48;

/** The channel as a medium carries it. */
export interface Signal {
  /** 0 or 1 for each channel bit. */
  readonly levels: Uint8Array;
  /** What the two levels count as: ∓1, or for a weight code, the bit less its mean. */
  readonly values: readonly [low: number, high: number];
}

export type Curve = readonly [x: number[], y: number[]];

export interface Histogram {
  /** How many lengths share a bar. */
  readonly width: number;
  readonly lengths: number[];
  readonly allowed: number[];
  readonly forbidden: number[];
}

export function signalOf(channel: Bits, { levels, weight, wordBits = 1 }: Constraint): Signal {
  const { bytes, length } = levels || weight !== undefined ? channel : toLevels(channel);
  const unpacked = new Uint8Array(length).map((_, i) => (bytes[i >>> 3] >> (~i & 7)) & 1);
  if (weight === undefined) return { levels: unpacked, values: [-1, 1] };
  return { levels: unpacked, values: [-weight / wordBits, 1 - weight / wordBits] };
}

/** The sum before each bit. A long signal keeps only the extremes of each stretch. */
export function runningSum({ levels, values }: Signal): Curve {
  const sums = new Float64Array(levels.length + 1);
  for (let i = 0, ones = 0; i < levels.length; i++) {
    ones += levels[i];
    sums[i + 1] = ones * values[1] + (i + 1 - ones) * values[0];
  }
  const stretch = Math.ceil((2 * levels.length) / MOST_POINTS);
  const kept = new Set([0, levels.length]);
  for (let start = 0; start < levels.length; start += stretch) {
    let [lowest, highest] = [start, start];
    for (let i = start; i < Math.min(start + stretch, levels.length); i++) {
      if (sums[i] < sums[lowest]) lowest = i;
      if (sums[i] > sums[highest]) highest = i;
    }
    kept.add(lowest).add(highest);
  }
  const places = [...kept].sort((a, b) => a - b);
  return [places, places.map((at) => sums[at])];
}

/** Runs of equal levels or, for a weight code, zeros between ones. The open ends are left out. */
export function runLengths(
  { levels }: Signal,
  { weight, d = 0, k = Infinity }: Constraint,
): Histogram {
  const pulses = weight !== undefined;
  const counts = new Map<number, number>();
  for (let i = pulses ? 0 : 1, last = -1; i < levels.length; i++) {
    if (pulses ? levels[i] === 0 : levels[i] === levels[i - 1]) continue;
    const length = i - last - Number(pulses);
    if (last >= 0) counts.set(length, (counts.get(length) ?? 0) + 1);
    last = i;
  }
  const shortest = pulses ? 0 : 1;
  const span = Math.max(shortest, ...counts.keys()) + 2 - shortest;
  const width = Math.ceil(span / MOST_BARS);
  const lengths = Array.from({ length: Math.ceil(span / width) }, (_, i) => shortest + i * width);
  const [allowed, forbidden] = [lengths.map(() => 0), lengths.map(() => 0)];
  for (const [length, count] of counts) {
    const zeros = length - shortest;
    (zeros >= d && zeros <= k ? allowed : forbidden)[Math.floor(zeros / width)] += count;
  }
  return { width, lengths, allowed, forbidden };
}
