#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { lawChecks, notReplayable, paperChecks } from "../checks.js";
import { checksFor } from "../outside-variant.js";
import { addCrossCheck } from "./cross-check.js";
import { loadVariants } from "./load-module.js";
import { report } from "./report.js";

interface Options {
  readonly json?: boolean;
  readonly laws?: boolean;
  readonly module?: string;
  readonly only?: string;
}

const BAD_USAGE = 2;

const program = new Command("enumerant-conformance")
  .description("Replays the papers' tables and examples on every variant. Exits 1 on a failure.")
  .enablePositionalOptions()
  .exitOverride()
  .option("--laws", "also put every variant through the laws")
  .option("--module <file>", "instead, put the variants that this file exports through both")
  .option("--only <text>", "keep the checks whose paper, id or variant contains this text")
  .option("--json", "print an array of {paper, id, status, variant, result}")
  .action(replay);
addCrossCheck(program);

async function replay({ json = false, laws = false, module, only = "" }: Options): Promise<void> {
  const own = module === undefined;
  const all = own
    ? [...paperChecks(), ...(laws ? lawChecks() : [])]
    : (await loadVariants(module)).flatMap(checksFor);
  const checks = all.filter(({ name }) => name.includes(only));
  const rest = own
    ? notReplayable().filter(({ paper, id }) => `${paper} ${id}`.includes(only))
    : [];
  if (checks.length + rest.length === 0) throw new RangeError(`--only ${only} matches no check`);
  await report(checks, rest, json);
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof RangeError || error instanceof TypeError) {
    console.error(`error: ${error.message}`);
  } else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_USAGE;
}
