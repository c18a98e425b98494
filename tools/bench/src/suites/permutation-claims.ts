// The permutation papers' own claims about speed. Each target is the paper's figure, not ours.
import { permutations } from "@enumerant/perm";
import { bonetTree, myrvoldRuskey, packedCounters } from "@enumerant/perm/variants";
import { position, positionPro, type DigitVariant } from "@enumerant/perm/variants";
import { deepStrictEqual } from "node:assert";
import { race, type Benchmark, type Target } from "../benchmark.js";
import { randomItems } from "../inputs.js";

const ITEMS = 100;

type Side = readonly [variant: DigitVariant, n: number, direction: "toDigits" | "fromDigits"];

/** The papers time the step between permutations and digit vectors, with no big arithmetic. */
function claim(work: string, peer: string, target: Target, ...sides: [Side, Side]): Benchmark {
  return race(work, peer, target, () => {
    const [ours, theirs] = sides.map(([variant, n, direction]) => {
      const forms = variant.onDigits(n);
      const items = randomItems(permutations(n), ITEMS);
      const digits = items.map((item) => forms.toDigits(item));
      const [inputs, expected] = direction === "toDigits" ? [items, digits] : [digits, items];
      return { run: () => inputs.map((input) => forms[direction](input)), expected };
    });
    const check = (): void =>
      deepStrictEqual([ours.run(), theirs.run()], [ours.expected, theirs.expected]);
    return { ours: ours.run, peer: theirs.run, operations: ITEMS, check };
  });
}

function bonet(n: number, says: string, target: Target): Benchmark {
  const sides = [bonetTree, myrvoldRuskey].map((variant): Side => [variant, n, "toDigits"]);
  return claim(
    `Bonet: the tree ranks ${says} at n = ${n}`,
    "Myrvold-Ruskey",
    target,
    sides[0],
    sides[1],
  );
}

function hu(name: string, variant: DigitVariant, n: number, within: number): Benchmark {
  const work = `Hu: ${name} unranks faster at n = ${n}`;
  return claim(
    work,
    "Myrvold-Ruskey",
    { within },
    [variant, n, "fromDigits"],
    [myrvoldRuskey, n, "fromDigits"],
  );
}

export const benchmarks = [
  claim(
    "Aketagawa and Mikawa: ranking at n = 12 grows no more than linearly",
    "the same at n = 4",
    { within: 3 },
    [packedCounters, 12, "toDigits"],
    [packedCounters, 4, "toDigits"],
  ),
  claim(
    "Aketagawa and Mikawa: unranking costs up to 2.8 rankings, n = 12",
    "their ranking",
    { within: 2.8 },
    [packedCounters, 12, "fromDigits"],
    [packedCounters, 12, "toDigits"],
  ),
  bonet(16, "faster", { within: 1 }),
  bonet(128, "faster", { within: 1 }),
  // The paper says only that it "fell a bit short".
  bonet(1024, "a little slower", { within: 1.5 }),
  hu("Position", position, 200, 0.97),
  hu("Position", position, 1000, 0.88),
  hu("Position Pro", positionPro, 200, 0.8),
  hu("Position Pro", positionPro, 1000, 0.77),
  claim(
    "Hu: Position Pro at n = 1000 grows about linearly",
    "the same at n = 200",
    { within: 5.4 },
    [positionPro, 1000, "fromDigits"],
    [positionPro, 200, "fromDigits"],
  ),
];
