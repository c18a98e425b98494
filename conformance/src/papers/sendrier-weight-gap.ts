// Parts V and VI of Sendrier's slides: the recursive and the dichotomic method.
import { binomial } from "@enumerant/bignum-fast";
import { combinations } from "@enumerant/combination";
import { firstStep, gapCodeword, gapLengths } from "@enumerant/cw-gap/variants";
import { expectEqual, expectTrue } from "../expect.js";
import { expectCorrected, onFunction, span, type Case, type Erratum } from "../fixture.js";
import { cut, onRows, ROWS, timing } from "./sendrier-weight-tables.js";
import { log2Words, onWeightCodes } from "./weight-targets.js";

const gapRange: Erratum<number> = {
  printed: 2,
  right: 3,
  reason:
    "The longest first gap at n = 5, t = 2. The slide leaves n - t out of the range, but the word 00011 has that gap, and the law sums to 1 only with it.",
};

const shortGapOdds: Erratum<string> = {
  printed: "1/d",
  right: "1/(2d)",
  reason:
    "The simplified law of each gap below d. The gaps from d up have probability 1/2, so with 1/d the law would sum to 3/2.",
};

const lastMean: Erratum<string> = {
  printed: "251.0",
  right: "351.0",
  reason:
    "The mean length at n = 4096, t = 45 with d a power of two. The printed mean is below the least length in its own row, 335.",
};

const EXTREMES = {
  exact: [226, 241, 271, 288, 187, 200, 343, 361],
  "power-of-two": [219, 244, 265, 289, 182, 200, 335, 362],
};

export const gapCases: readonly Case[] = [
  {
    id: "gap-law",
    where: "part V, principle and simplified model",
    shows: "the law of the first gap, its tail, and the step that halves it",
    status: "misprint",
    errata: [gapRange, shortGapOdds],
    replays: [
      onFunction("combinations", () => {
        const gaps = Array.from(combinations(5, 2), ([first]) => first);
        expectCorrected(Math.max(...gaps), gapRange);
        for (const d of span(0, gapRange.right)) {
          const counts = [gaps.filter((gap) => gap === d), gaps.filter((gap) => gap >= d)];
          const law = [binomial(5 - d - 1, 1), binomial(5 - d, 2)].map(Number);
          expectEqual([counts[0].length, counts[1].length], law, `the law and its tail at ${d}`);
        }
      }),
      onFunction("gapCodeword", () => {
        const d = firstStep({ n: 16, w: 1 });
        for (const gap of span(0, d - 1)) {
          const times = 2 ** gapCodeword({ n: 16, w: 1 }, [gap]).length / d;
          expectCorrected(times === 1 ? "1/d" : `1/(${times}d)`, shortGapOdds);
        }
      }),
      onFunction("firstStep", () => {
        for (const { n, w } of ROWS) {
          const closedForm = (1 - 2 ** (-1 / w)) * (n - (w - 1) / 2);
          expectEqual(firstStep({ n, w }), Math.round(closedForm), `d at n = ${n}, t = ${w}`);
        }
      }),
    ],
  },
  {
    id: "table-gap-log",
    where: "parts V and VI, tables",
    shows: "log2 C(n,t)",
    status: "holds",
    replays: [
      onFunction("binomial", () =>
        expectEqual(ROWS.map(log2Words).map(cut), ["233.9", "280.2", "193.9", "353.3"], "bits"),
      ),
    ],
  },
  {
    id: "table-gap-mean",
    where: "part V, table",
    shows: "the mean length, as the bits that a word takes from uniform data",
    status: "holds",
    replays: onRows("gap", ({ rate, n }, row) =>
      expectEqual(cut(rate * n), ["233.0", "279.1", "193.3", "352.0"][row], "the mean"),
    ),
  },
  {
    id: "table-gap-mean-pow2",
    where: "part V, table",
    shows: "the mean length with d a power of two",
    status: "misprint",
    errata: [lastMean],
    replays: onRows(
      "gap",
      ({ rate, n }, row) => {
        if (row === 3) expectCorrected(cut(rate * n), lastMean);
        else expectEqual(cut(rate * n), ["231.6", "278.4", "192.9"][row], "the mean");
      },
      { step: "power-of-two" },
    ),
  },
  {
    id: "table-gap-minmax",
    where: "part V, table",
    shows: "least and most lengths, which are those of a sample; replayed as inside the true ones",
    status: "underdetermined",
    replays: (["exact", "power-of-two"] as const).map((step) =>
      onFunction("gapLengths", () => {
        ROWS.forEach((size, row) => {
          const { least, mean, most } = gapLengths({ ...size, step });
          const [low, high] = EXTREMES[step].slice(2 * row);
          const nested = least < low && low < mean && mean < high && high < most;
          expectTrue(nested, `${low} and ${high} lie about the mean, inside ${least} to ${most}`);
        });
      }),
    ),
  },
  timing("table-gap-time", "part V, table", "cycles per byte of the recursive method"),
  {
    id: "fig-dicho",
    where: "part VI, principle",
    shows: "a word cut in halves; replayed as the law of the left weight over evenly spread blocks",
    status: "lost",
    replays: [
      onWeightCodes("dichotomic", ROWS[0], (code) => {
        const { n, w, dataBits } = code;
        const blocks = span(0, 1023).map((i) =>
          code.encodeBlock(BigInt(i) << BigInt(dataBits - 10)),
        );
        const lefts = blocks.map((ones) => ones.filter((one) => one < n / 2).length);
        for (const i of span(0, w)) {
          const law = Number(binomial(n / 2, i) * binomial(n / 2, w - i)) / Number(binomial(n, w));
          const count = lefts.filter((left) => left === i).length;
          expectTrue(Math.abs(count - 1024 * law) < 1.01, `${count} blocks have left weight ${i}`);
        }
      }),
    ],
  },
  {
    id: "table-dicho-l",
    where: "part VI, table",
    shows: "the bits in a word, which are ours in whole bytes",
    status: "holds",
    replays: onRows("dichotomic", ({ dataBits }, row) =>
      expectEqual(dataBits - (dataBits % 8), [232, 280, 192, 352][row], "bits"),
    ),
  },
  {
    id: "dicho-loss",
    where: "part VI, implementation",
    shows:
      "a loss of 0.2 to 0.3 bit at a precision that is not given; replayed as no more than 0.2",
    status: "underdetermined",
    replays: span(33, 48).map((w) =>
      onWeightCodes("dichotomic", { n: 2048, w }, (code) =>
        expectTrue(code.dataBits >= Math.floor(log2Words(code) - 0.2), `the loss at t = ${w}`),
      ),
    ),
  },
  {
    id: "dicho-halving",
    where: "part VI, implementation",
    shows: "t + log2 C(n/2,t) is near log2 C(n,t); replayed as less than a bit below it",
    status: "holds",
    replays: [
      onFunction("binomial", () => {
        for (const { n, w } of ROWS) {
          const loss = log2Words({ n, w }) - w - log2Words({ n: n / 2, w });
          expectTrue(loss > 0 && loss < 1, `halving loses ${loss} bit`);
        }
      }),
    ],
  },
  timing("table-dicho-time", "part VI, table", "cycles per byte of the dichotomic method"),
];
