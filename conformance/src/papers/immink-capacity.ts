import { capacity, inverseRllWords, protectedRllCode } from "@enumerant/rll-balance";
import { rllWeightCycle, rllWeights } from "@enumerant/rll-balance";
import { expectEqual, expectRounded, expectThrows, expectTrue } from "../expect.js";
import { expectCorrected, onCodes, onFunction, onRankings, span } from "../fixture.js";
import type { Erratum, Paper, Replay } from "../fixture.js";
import { equationCases } from "./immink-capacity-equations.js";
import { tableCases } from "./immink-capacity-tables.js";

const first = { d: 1, k: 12, n: 371, construction: 2, precision: 9 };
const second = { d: 2, k: 15, n: 466, construction: 3, precision: 11 };
type Block = Omit<typeof first, "precision"> & { precision?: number };

const printedRecipe: Erratum<number> = {
  printed: 256,
  right: 255,
  reason:
    "The data bits of the (2,15) code with n = 466 and p = 11. Construction 3 as printed limits every inner run to 14, which leaves 2^255.749 words. Limiting only the two runs that a pivot can lengthen gives the 256 bits claimed.",
};

function carries(block: Block, dataBits: number): Replay {
  return onCodes("rll", block, ({ rate }) =>
    expectEqual(rate, dataBits / block.n, `the rate at n = ${block.n}`),
  );
}

/** The share of capacity, and the gain in percent over the traditional code's rate. */
function efficiency(block: Block, share: string, traditional: number, gain: string): Replay {
  return onCodes("rll", block, ({ rate }) => {
    expectRounded(rate / capacity(block.d, block.k), share, "the efficiency");
    expectRounded(100 * (rate / traditional - 1), gain, "the gain");
  });
}

/** `q` is the longest tuple that `width` bytes can number, and a block then has `bytes` bytes. */
function compression(block: Block, q: number, width: number, bytes: number, by: string): Replay[] {
  const { d, k, n } = block;
  const counts = [q, q + 1].map((length) =>
    onRankings(
      { family: "rll-words", order: "lex", parameters: { n: length, d, k } },
      ({ size }) => {
        expectEqual(size <= 256 ** width, length === q, `whether ${size} tuples fit`);
        expectEqual(width * Math.ceil(n / q), bytes, "the bytes in a block");
        expectRounded(bytes / 32, by, "the expansion");
      },
    ),
  );
  const inUse = onFunction("protectedRllCode", () => {
    // Four parity bytes correct two tuples, and a Reed-Solomon word has room for 255 bytes.
    expectEqual(protectedRllCode({ ...block, parity: 4 }).correctableBurst, q + 1, "q + 1");
    expectEqual(protectedRllCode({ ...block, parity: 255 - bytes }).dataBits, 256, "a full word");
    const overfull = { ...block, parity: 256 - bytes };
    expectThrows(() => protectedRllCode(overfull), "RangeError", "one byte more");
  });
  return width === 1 ? [...counts, inUse] : counts;
}

/** The least n for 64, 128, 256 and 512 data bits under equation (12), by construction. */
const leastLengths = [
  [2, [118, 234, 467, 932]],
  [3, [117, 234, 466, 932]],
] as const;

export const imminkCapacity: Paper = {
  id: "immink-capacity",
  citation:
    'Immink, "A Practical Method for Approaching the Channel Capacity of Constrained Channels", 1997',
  cases: [
    ...tableCases,
    {
      id: "fig-1-4",
      where: "Figures 1 to 4",
      shows: "block diagrams of the coding steps",
      status: "lost",
      notReplayable: "The diagrams hold no data, and are missing from the text that we have.",
    },
    {
      id: "fig-5",
      where: "Figure 5",
      shows: "C - R against n for (2,15), replayed from equation (12)",
      status: "lost",
      replays: [
        onFunction("capacity", () => expectRounded(capacity(2, 15), "0.5501", "C(2,15)")),
        ...leastLengths.flatMap(([construction, lengths]) =>
          lengths.flatMap((n, i) => [
            carries({ d: 2, k: 15, n, construction }, 64 << i),
            carries({ d: 2, k: 15, n: n - 1, construction }, (64 << i) - 1),
          ]),
        ),
      ],
    },
    {
      id: "code-256-371",
      where: "Section VI-A",
      shows: "a (1,12) code of rate 256/371",
      status: "holds",
      replays: [
        carries(first, 256),
        carries({ ...first, n: 370 }, 255),
        efficiency(first, "0.996", 2 / 3, "3.5"),
      ],
    },
    {
      id: "code-256-466",
      where: "Section VI-A",
      shows: "a (2,15) code of rate 256/466",
      status: "misprint",
      errata: [printedRecipe],
      replays: [
        onFunction("inverseRllWords", () => {
          const { size } = inverseRllWords(465, { d: 2, k: 14, l: 7, r: 7, precision: 11 });
          expectCorrected(size.toString(2).length - 1, printedRecipe);
          expectRounded(Math.log2(Number(size)), "255.749", "the bits of the printed recipe");
        }),
        carries(second, 256),
        carries({ ...second, precision: 10 }, 255),
        efficiency(second, "0.9986", 1 / 2, "10"),
      ],
    },
    {
      id: "compress-q11",
      where: "Section VI-A",
      shows: "(1,12) tuples of 11 bits as bytes",
      status: "holds",
      replays: compression(first, 11, 1, 34, "1.06"),
    },
    {
      id: "compress-q13",
      where: "Section VI-A",
      shows: "(2,15) tuples of 13 bits as bytes",
      status: "holds",
      replays: compression(second, 13, 1, 36, "1.125"),
    },
    {
      id: "compress-q28",
      where: "Section VI-A",
      shows: "(2,15) tuples of 28 bits as pairs of bytes",
      status: "holds",
      replays: compression(second, 28, 2, 34, "1.06"),
    },
    {
      id: "weights-52",
      where: "Section VI-A",
      shows: "that the 256/371 code has the period 13, and needs room for 52 weights",
      status: "holds",
      replays: [
        onFunction("rllWeightCycle", () => {
          const options = { d: 1, k: 12, r: 11, precision: 9 };
          const { start, period, shift } = rllWeightCycle(options);
          expectEqual(period, 13, "the period");
          expectTrue(start + period - 1 <= 52, "52 weights hold the preamble and one period");
          const weights = rllWeights(370, options);
          const rebuilt = weights.slice(0, 53);
          for (const i of span(53, 370)) rebuilt.push(rebuilt[i - period] << BigInt(shift));
          expectEqual(rebuilt, weights, "the weights rebuilt from the first 52");
        }),
      ],
    },
    {
      id: "relax-k",
      where: "Section VI-A",
      shows: "that a larger k than 12 or 15 gains about 0.2%",
      status: "holds",
      replays: [first, second].map(({ d, k }) =>
        onFunction("capacity", () =>
          expectRounded(100 * (capacity(d) / capacity(d, k) - 1), "0.2", `the gain at d = ${d}`),
        ),
      ),
    },
    ...equationCases,
    {
      id: "rules-of-thumb",
      where: "Sections V-A and V-B",
      shows: "losses of 0.2 to 0.5% at n = 256, and of 0.1% at n = 1024 with p = 9",
      status: "underdetermined",
      notReplayable: "The paper names no code for these figures, and the loss depends on d and k.",
    },
  ],
};
