import { Command } from "commander";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import type { Benchmark } from "./benchmark.js";
import { HEADER, measureRow } from "./report.js";
import { warmUpEverything } from "./warm-up.js";

// Each file in `suites` is a suite of that name, and exports `benchmarks`.
const suites = readdirSync(new URL("../src/suites", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

const program = new Command("bench")
  .description("Times Enumerant beside its peers, and prints Markdown tables.")
  .argument("[suites...]", `any of ${suites.join(", ")}; all by default`)
  .option("--only <text>", "keep the rows whose work contains this text", "")
  .action(async (chosen: string[], { only }: { only: string }) => {
    const unknown = chosen.find((name) => !suites.includes(name));
    if (unknown) program.error(`no suite ${unknown}; there are ${suites.join(", ")}`);
    console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
    warmUpEverything();
    for (const name of chosen.length > 0 ? chosen : suites) {
      const { benchmarks } = (await import(`./suites/${name}.js`)) as { benchmarks: Benchmark[] };
      const rows = benchmarks.filter(({ work }) => work.includes(only));
      if (rows.length > 0) console.log(`\n### ${name}\n\n${HEADER}`);
      for (const row of rows) console.log(await measureRow(row));
    }
  });

await program.parseAsync();
