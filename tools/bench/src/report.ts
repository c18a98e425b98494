import { threeDigits } from "@enumerant/conformance/timing";
import type { Benchmark } from "./benchmark.js";
import type { Curve } from "./scaling.js";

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

/** Timings of the same code differ by up to this factor from run to run. */
const NOISE = 1.15;

/** Each size at which a paper's variant beats its default, and so should replace it. */
export function upsets(curves: readonly Curve[]): string[] {
  const found = curves.flatMap((curve) => {
    const { order, id } = curve.variant;
    const standard = curves.find(({ variant }) => variant.order === order) ?? curve;
    return (["rank", "unrank"] as const).flatMap((direction) =>
      curve[direction].flatMap(([n, time]) => {
        const ratio = (standard[direction].find(([size]) => size === n)?.[1] ?? 0) / time;
        const line = `- ${order}/${id} ${direction}s ${threeDigits(ratio)}× as fast at n = ${n}`;
        return ratio > NOISE ? [line] : [];
      }),
    );
  });
  return found.length > 0 ? found : ["No variant beats its default."];
}
