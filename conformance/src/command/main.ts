#!/usr/bin/env node
import { Command } from "commander";
import { lawChecks, notReplayable, paperChecks } from "../checks.js";
import { report } from "./report.js";

interface Options {
  readonly json?: boolean;
  readonly laws?: boolean;
  readonly only?: string;
}

await new Command("enumerant-conformance")
  .description("Replays the papers' tables and examples on every variant.")
  .option("--laws", "also put every variant through the laws")
  .option("--only <text>", "keep the checks whose paper, id or variant contains this text")
  .option("--json", "print an array of {paper, id, status, variant, result}")
  .action(async ({ json = false, laws = false, only = "" }: Options) => {
    const checks = [...paperChecks(), ...(laws ? lawChecks() : [])];
    await report(
      checks.filter(({ name }) => name.includes(only)),
      notReplayable().filter(({ paper, id }) => `${paper} ${id}`.includes(only)),
      json,
    );
  })
  .parseAsync();
