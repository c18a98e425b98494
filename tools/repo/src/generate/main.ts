import { Command } from "commander";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { format, resolveConfig } from "prettier";
import { read, root } from "../workspace.js";
import type { Generated } from "./generated.js";
import { wasmBinaries } from "./wasm.js";

/** Each is loaded in its turn, so that the later ones see the binaries that the first wrote. */
const generators: Record<string, () => Promise<Generated[]>> = {
  wasm: wasmBinaries,
};

await new Command("generate")
  .description("Writes the committed files that are made from the source.")
  .argument("[parts...]", `any of ${Object.keys(generators).join(", ")}; all by default`)
  .option("--check", "write nothing, and fail if a file is stale")
  .action(async (parts: string[], { check }: { check?: boolean }, command: Command) => {
    const unknown = parts.find((part) => !(part in generators));
    if (unknown) command.error(`no part ${unknown}`);
    for (const part of parts.length > 0 ? parts : Object.keys(generators)) {
      for (const file of await generators[part]()) await update(file, check ?? false);
    }
  })
  .parseAsync();

async function update({ path, text }: Generated, onlyCheck: boolean): Promise<void> {
  const filepath = join(root, path);
  const formatted = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && read(path) === formatted) return;
  if (onlyCheck) {
    console.error(`${path} is stale: run npm run generate, and review the change`);
    process.exitCode = 1;
    return;
  }
  mkdirSync(dirname(filepath), { recursive: true });
  writeFileSync(filepath, formatted);
  console.error(`wrote ${path}`);
}
