import type { Curve, Signal } from "./signal.js";

/** A longer signal is cut here. */
export const LONGEST_SIGNAL = 262_144;
/** A shorter one is padded with zeros to this, which puts a frequency in every band. */
const SHORTEST_TRANSFORM = 65_536;
const BANDS = 48;
const LOWEST = 1e-4;
const FLOOR_DB = -100;

/** Power in decibels against cycles per bit: a periodogram, averaged over bands of equal ratio. */
export function spectrum({ levels, values }: Signal): Curve {
  const length = Math.min(levels.length, LONGEST_SIGNAL);
  const size = Math.max(SHORTEST_TRANSFORM, 2 ** Math.ceil(Math.log2(length)));
  const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < length; i++) real[i] = values[levels[i]];
  transform(real, imaginary);

  const frequency = (band: number): number => LOWEST * (0.5 / LOWEST) ** (band / BANDS);
  const bands = Array.from({ length: BANDS }, (_, band) => band);
  const decibels = bands.map((band) => {
    const [first, end] = [band, band + 1].map((edge) => Math.round(size * frequency(edge)));
    let power = 0;
    for (let i = first; i < end; i++) power += real[i] ** 2 + imaginary[i] ** 2;
    return Math.max(FLOOR_DB, 10 * Math.log10(power / (end - first) / length));
  });
  return [bands.map((band) => frequency(band + 0.5)), decibels];
}

/** Cooley and Tukey's fast Fourier transform, in place, for a length that is a power of two. */
function transform(real: Float64Array, imaginary: Float64Array): void {
  const size = real.length;
  for (let i = 1, reversed = 0; i < size; i++) {
    let bit = size >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    // The input is real, so only that part needs reordering.
    if (i < reversed) [real[i], real[reversed]] = [real[reversed], real[i]];
  }
  for (let half = 1; half < size; half *= 2) {
    for (let offset = 0; offset < half; offset++) {
      const cos = Math.cos((Math.PI * offset) / half);
      const sin = -Math.sin((Math.PI * offset) / half);
      for (let even = offset, odd = even + half; even < size; even += 2 * half, odd += 2 * half) {
        const x = real[odd] * cos - imaginary[odd] * sin;
        const y = real[odd] * sin + imaginary[odd] * cos;
        real[odd] = real[even] - x;
        imaginary[odd] = imaginary[even] - y;
        real[even] += x;
        imaginary[even] += y;
      }
    }
  }
}
