import { factorial } from "@enumerant/bignum-fast";
import { fromCycleWord, subfactorial, toCycleWord } from "@enumerant/derangement";
import { mikawaTanaka } from "@enumerant/derangement/variants";
import { expectEqual } from "../expect.js";
import { expectCorrected, onFunction, onRankings, span, word } from "../fixture.js";
import type { Erratum, Paper } from "../fixture.js";
import { derangementsOf, everyDerangement, exactlyUniform } from "./derangement-targets.js";
import { recurrences, sign } from "./derangement-targets.js";
import { permutationsOf } from "./permutation-targets.js";

const example = { permutation: word("5743126", 1), cycleWord: word("5176243", 1) };

const closedAtTwo: Erratum<number> = {
  printed: 6,
  right: 3,
  reason:
    "The cycle words whose first cycle closes at place 2 are said to number (n-1) (n-2)!, which is " +
    "6 for n = 4. The rest must be a derangement, so they number (n-1) !(n-2).",
};

const openAtTwo: Erratum<number> = {
  printed: 18,
  right: 6,
  reason:
    "The cycle words whose first cycle stays open at place 2 are said to number (n-1) (n-1)!, " +
    "which is 18 for n = 4, where only 9 derangements exist. They number (n-1) !(n-1).",
};

const lastPlace: Erratum<number[]> = {
  printed: [4],
  right: [2, 4, 5, 7],
  reason:
    "The places j of the cycle word 5176243 at which σ(j) = δ(σ(j-1)) within a cycle. The printed " +
    "upper bound on j is strict, and so leaves out each cycle's last place.",
};

const firstEntry: Erratum<number> = {
  printed: 4,
  right: 7,
  reason:
    "The first entry of a cycle is printed as δ(m_i), where m_i is the cycle's length. It is the " +
    "image of the cycle's last entry: in 5176243, σ(3) is δ(2) = 7, not δ(3) = 4.",
};

const exponent: Erratum<string> = {
  printed: "!1 = 2/2, !2 = 1/3",
  right: "!1 = 0/2, !2 = 3/3",
  reason:
    "The step from !(n-i+1) down to !(n-i) prints the sign (-1)^(n-i). Equation 2 makes it " +
    "(-1)^(n-i+1), and the printed one gives !1 = 1 and !2 = 1/3.",
};

const nextRanks: Erratum<bigint[]> = {
  printed: [],
  right: [0n],
  reason:
    "The quotients for n-i = 2. The ranks are printed as running below !(n-i-1) = 0, which leaves " +
    "none, while the right side is {0}. They run below !(n-i+1).",
};

/** The distinct quotients of the ranks below `end`. */
function quotients(end: bigint, divisor: number): bigint[] {
  return [...new Set(below(end).map((rank) => rank / BigInt(divisor)))];
}

function below(end: bigint): bigint[] {
  return span(0, Number(end) - 1).map(BigInt);
}

export const mikawaCycle: Paper = {
  id: "mikawa-cycle",
  citation: 'Mikawa and Tanaka, "Linear time ranking and unranking of derangements", 2013',
  cases: [
    recurrences,
    {
      id: "example-cycle-word",
      where: "equation 3",
      shows: "5743126 = (15)(276)(34), written 5176243",
      status: "holds",
      replays: [
        onFunction("toCycleWord", () =>
          expectEqual(toCycleWord(example.permutation), example.cycleWord, "cycle word"),
        ),
        onFunction("fromCycleWord", () =>
          expectEqual(fromCycleWord(example.cycleWord), example.permutation, "permutation"),
        ),
      ],
    },
    {
      id: "example-counts",
      where: "section 2",
      shows: "how many cycle words close their first cycle at place 2, and how many do not",
      status: "misprint",
      errata: [closedAtTwo, openAtTwo],
      replays: [
        onRankings(derangementsOf(4, "cycle"), (ranking) => {
          const seconds = [...ranking].map((item) => toCycleWord(item)[1]);
          expectCorrected(seconds.filter((entry) => entry === 0).length, closedAtTwo);
          expectCorrected(seconds.filter((entry) => entry !== 0).length, openAtTwo);
        }),
      ],
    },
    {
      id: "eq-6",
      where: "equation 6",
      shows: "a cycle word to one-line notation",
      status: "misprint",
      errata: [lastPlace, firstEntry],
      replays: [
        onFunction("fromCycleWord", () => {
          const sigma = example.cycleWord;
          const delta = fromCycleWord(sigma);
          const following = span(2, 7).filter((j) => sigma[j - 1] === delta[sigma[j - 2]]);
          expectCorrected(following, lastPlace);
          expectCorrected(delta[sigma[4]] + 1, firstEntry);
        }),
      ],
    },
    {
      id: "eq-7",
      where: "equation 7",
      shows: "the quotient in a Myrvold-Ruskey step ranks the shorter permutation",
      status: "holds",
      replays: span(2, 7).map((i) =>
        onRankings(permutationsOf(i, "myrvold-ruskey"), (ranking) => {
          expectEqual(quotients(ranking.size, i), below(factorial(i - 1)), `quotients by ${i}`);
          [...ranking].forEach((item, rank) => expectEqual(item[i - 1], rank % i, "last entry"));
        }),
      ),
    },
    {
      id: "eq-9",
      where: "equation 9",
      shows: "!(n-i) from !(n-i+1), as the random generator needs it",
      status: "misprint",
      errata: [exponent],
      replays: [
        onFunction("subfactorial", () => {
          const numerator = (m: number): bigint => subfactorial(m + 1) - sign(m + 1);
          const steps = [1, 2].map((m) => `!${m} = ${numerator(m)}/${m + 1}`);
          expectCorrected(steps.join(", "), exponent);
          for (const m of span(0, 38)) {
            expectEqual(numerator(m), subfactorial(m) * BigInt(m + 1), `the step to !${m}`);
          }
        }),
        exactlyUniform("mikawaTanaka", mikawaTanaka),
      ],
    },
    {
      id: "eq-10-13",
      where: "equations 10 to 13, as the listing of section 4 uses them",
      shows: "interval pointers that give the least unused element",
      status: "holds",
      replays: everyDerangement("cycle"),
    },
    {
      id: "eq-15",
      where: "equation 15",
      shows: "the range of the next rank",
      status: "misprint",
      errata: [nextRanks],
      replays: span(2, 6).map((m) =>
        onRankings(derangementsOf(m + 1, "cycle"), ({ size }) => {
          const found = quotients(size, m);
          expectEqual(found, below(subfactorial(m) + subfactorial(m - 1)), `quotients by ${m}`);
          if (m === 2) expectCorrected(found, nextRanks);
        }),
      ),
    },
    {
      id: "figure-1",
      where: "figure 1",
      shows: "the four cases of the pointer update",
      status: "lost",
      notReplayable: "Only its captions remain in our copy; equations 10 to 12 say the same.",
    },
  ],
};
