// From data to the runs of a source word, which the paper leaves to its reader.
import { MixedRadix } from "@enumerant/bignum-fast/kit";
import { bitLength } from "@enumerant/core/kit";
import { checkDataBits, type RunRange } from "../checks.js";

/** Source words in ascending order of their run lengths. The first `2^dataBits` carry data. */
export interface RunSource {
  readonly dataBits: number;
  unrank(value: bigint): number[];
  rank(runs: readonly number[]): bigint;
}

/** Words of `count` runs: each run is a digit of the value. */
export function fixedRuns({ shortest, longest }: RunRange, count: number): RunSource {
  const system = new MixedRadix(new Array<number>(count).fill(longest - shortest + 1));
  const digits = new Uint32Array(count);
  return {
    dataBits: bitLength(system.size) - 1,
    unrank(value) {
      system.toDigits(value, digits);
      const runs = new Array<number>(count);
      for (let i = 0; i < count; i++) runs[i] = digits[i] + shortest;
      return runs;
    },
    rank(runs) {
      for (let i = 0; i < count; i++) digits[i] = runs[i] - shortest;
      return system.toValue(digits);
    },
  };
}

/** Words of `m` symbols that end where a run ends. */
export function fixedLength({ shortest, longest }: RunRange, m: number): RunSource {
  // The words of each length, summed from length 0. A difference then counts those that start with
  // any range of runs, so a run costs two sums of bigints, however long it is.
  const sums = [1n];
  const upTo = (length: number): bigint => (length < 0 ? 0n : sums[length]);
  const words = (length: number): bigint => upTo(length - shortest) - upTo(length - longest - 1);
  for (let length = 1; length <= m; length++) sums.push(sums[length - 1] + words(length));
  return {
    dataBits: checkDataBits(words(m), m),
    unrank(value) {
      const runs: number[] = [];
      for (let left = m; left > 0;) {
        let rest = left - shortest;
        const target = upTo(rest) - value;
        while (upTo(rest - 1) >= target) rest--;
        value = upTo(rest) - target;
        runs.push(left - rest);
        left = rest;
      }
      return runs;
    },
    rank(runs) {
      let value = 0n;
      let left = m;
      for (const run of runs) {
        if (run > shortest) value += upTo(left - shortest) - upTo(left - run);
        left -= run;
      }
      return value;
    },
  };
}
