// The columns of Tables V to VIII, by the formulas of Section VI on our counts. Pairs are (d',k').
import { runWordCount, type RunWordOptions } from "@enumerant/rll-balance";
import { expectEqual, expectTrue } from "../expect.js";
import { onFunction, span, type Replay } from "../fixture.js";

type Pair = readonly [shortest: number, longest: number];

/** Codes are made for the source lengths up to this. */
const LONGEST_TRIED = 4096;

/** The fewest words at any unbalance up to `spread` that has the parity of `r`. */
function fewest([d, k]: Pair, r: number, spread: number, shape?: RunWordOptions["shape"]): number {
  const counts = span(-spread, spread)
    .filter((unbalance) => (unbalance + r) % 2 === 0)
    .map((unbalance) => Number(runWordCount(r, { d: d - 1, k: k - 1, unbalance, shape })));
  return counts.length > 0 ? Math.min(...counts) : 0;
}

/** M1, M2 and M3 at a redundancy, then N3 and N3', or N4 where d' is 1. */
export function sourceLengths(pair: Pair, redundancy: number): number[] {
  const [d, k] = pair;
  const r = redundancy - d;
  const mean = (d + k) / 2;
  const odd = (count: number): number => Math.max(count - 1 + (count % 2), 0);
  const suffixes = fewest(pair, r, k - d);
  const longest = d * suffixes - 1;
  const prefixes = (shape?: RunWordOptions["shape"]): number =>
    redundancy % 2 === 0 ? fewest(pair, r, d, shape) : 0;
  return [
    mean * odd(fewest(pair, redundancy - Math.ceil(mean), 0)),
    mean * odd(suffixes),
    Math.max(longest - ((longest + redundancy) & 1), 0),
    ...(d === 1 ? [prefixes()] : [prefixes("open"), prefixes("even")]),
  ];
}

/** Every cell of a table from the counts, and its fixed lengths from the codes themselves. */
export function lengthTable(pair: Pair, printed: readonly string[][]): Replay[] {
  const [d, k] = pair.map((run) => run - 1);
  const rows = printed.map((row) => row.map((cell) => (cell === "-" ? 0 : Number(cell))));
  const longestOf = (
    code: string,
    column: number,
    own: Record<string, string | number>,
  ): Replay => ({
    appliesTo: (variant) => variant.kind === "code" && variant.code === code,
    run(variant) {
      expectTrue(variant.kind === "code", "the variant is a code");
      const spent = (m: number): number =>
        (variant.constraint({ d, k, m, ...own }).wordBits ?? 0) - m;
      for (const row of rows) {
        const [redundancy] = row;
        const m = code === "interfix" ? row[column] & ~1 : row[column];
        if (m < 2 * (k + 1) || m > LONGEST_TRIED) continue;
        // Counts can fall as suffixes grow, so a shorter suffix may serve as well.
        expectTrue(spent(m) <= redundancy, `m = ${m} costs at most ${redundancy}`);
        expectTrue(spent(m + 2) !== redundancy, `m = ${m + 2} cannot cost ${redundancy}`);
      }
    },
  });
  const counted = onFunction("runWordCount", () => {
    for (const [redundancy, ...cells] of rows) {
      expectEqual(sourceLengths(pair, redundancy), cells, `r' = ${redundancy}`);
    }
  });
  return [
    counted,
    longestOf("run-balanced", 3, { scheme: "fl" }),
    longestOf("interfix", rows[0].length - 1, { construction: d === 0 ? 4 : 3 }),
  ];
}
