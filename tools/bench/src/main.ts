import { Command } from "commander";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Benchmark } from "./benchmark.js";
import { publishChart, publishFigures } from "./publish.js";
import { HEADER, measureRow, upsets } from "./report.js";
import { curvesOf, families } from "./scaling.js";
import { warmUpEverything } from "./warm-up.js";

interface Options {
  readonly only: string;
  readonly write?: boolean;
}

// Each file in `suites` is a suite of that name, and exports `benchmarks`.
const suites = readdirSync(new URL("../src/suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));
const names = [...suites, "scaling"];

async function runSuite(name: string, { only, write }: Options): Promise<void> {
  const { benchmarks } = (await import(`./suites/${name}.js`)) as { benchmarks: Benchmark[] };
  const chosen = benchmarks.filter(({ work, peer }) => `${work} ${peer}`.includes(only));
  if (chosen.length === 0) return;
  console.log(`\n### ${name}\n\n${HEADER}`);
  const lines = [HEADER];
  for (const benchmark of chosen) {
    lines.push(await measureRow(benchmark));
    console.log(lines.at(-1));
  }
  if (write) publishFigures(name, lines.join("\n"));
}

async function runScaling({ only, write }: Options): Promise<void> {
  for (const family of families().filter((name) => name.includes(only))) {
    const curves = curvesOf(family);
    console.log([`\n### scaling of ${family}\n`, ...upsets(curves)].join("\n"));
    if (write) publishChart(family, (await import("./chart.js")).chartOf(family, curves));
  }
}

await new Command("bench")
  .description("Times Enumerant beside its peers, and prints Markdown tables.")
  .argument("[suites...]", `any of ${names.join(", ")}; all by default`)
  .option("--only <text>", "keep the rows whose work or peer contains this text", "")
  .option("--write", "also put the tables and charts into docs/performance.md")
  .action(async (chosen: string[], options: Options, command: Command) => {
    const unknown = chosen.find((name) => !names.includes(name));
    if (unknown) command.error(`no suite ${unknown}; there are ${names.join(", ")}`);
    if (options.write && options.only) command.error("--write needs whole suites, without --only");
    console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
    warmUpEverything();
    for (const name of chosen.length > 0 ? chosen : names) {
      await (name === "scaling" ? runScaling(options) : runSuite(name, options));
    }
  })
  .parseAsync();
