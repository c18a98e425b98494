import type { Benchmark } from "./benchmark.js";
import { threeDigits } from "./timing.js";

export const HEADER =
  "| Work | Ours | Peer | Its cost | Ratio | Target |\n|---|--:|---|--:|--:|---|";

/** Measures a benchmark and gives its row of a Markdown table. */
export async function measureRow(benchmark: Benchmark): Promise<string> {
  const { work, peer, target } = benchmark;
  const costs = await benchmark.measure();
  if (typeof costs === "string") return `| ${work} | | ${peer} | | | skipped: ${costs} |`;
  const asCost = target !== undefined && "within" in target;
  const ratio = asCost ? costs.ours / costs.peer : costs.peer / costs.ours;
  let verdict = "";
  if (target) {
    const met = asCost ? ratio <= target.within : ratio >= target.faster;
    const goal = asCost ? `at most ${target.within}` : `at least ${target.faster}`;
    verdict = `${goal}: ${met ? "met" : "**missed**"}`;
  }
  const cells = [
    work,
    costs.format(costs.ours),
    peer,
    costs.format(costs.peer),
    `${threeDigits(ratio)}× the ${asCost ? "cost" : "speed"}`,
    verdict,
  ];
  return `| ${cells.join(" | ")} |`;
}
