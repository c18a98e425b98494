import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("100,000 different rankings leave nothing behind", () => {
  const program = `
    import { tuples } from "@enumerant/bignum-fast";
    import * as sets from "@enumerant/combination";
    import { necklaces } from "@enumerant/necklace";
    import { permutations } from "@enumerant/perm";
    import { rllWords } from "@enumerant/rll-balance";
    const makers = [
      (i) => tuples([i, 7, i + 1]),
      (i) => permutations(i, { k: 3 }),
      (i) => sets.combinations(i + 100_000, 3),
      (i) => sets.multicombinations(i + 100_000, 2),
      (i) => sets.constantSumWords(3, i + 100_000),
      (i) => sets.multisetPermutations([1 + (i % 19), 1 + (i % 17), 1 + (i % 13), 1 + (i % 11)]),
      (i) => necklaces(3, { q: i }),
      (i) => rllWords(12, { k: i }),
    ];
    const heldAfter = (from, to) => {
      for (let i = from; i < to; i++) {
        const ranking = makers[i % makers.length](i);
        ranking.rank(ranking.unrank(ranking.size / 2n));
      }
      gc(), gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    const before = heldAfter(3, 10_000);
    console.log(heldAfter(10_000, 110_000) - before);`;
  const args = ["--expose-gc", "--input-type=module", "--eval", program];
  // Ten bytes kept for each ranking would break this bound.
  expect(Number(execFileSync(process.execPath, args))).toBeLessThan(1_000_000);
});
