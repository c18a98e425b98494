import { Option, type Command } from "commander";
import { choose } from "../text/nearest.js";
import { formats, type Format } from "../text/spelling.js";

export interface ReportFlags {
  readonly format: Format;
}

export interface FileFlags {
  readonly input?: string;
  readonly output?: string;
}

export function addFormat(command: Command, choices: readonly Format[] = formats): Command {
  const option = new Option("--format <name>", `one of ${choices.join(", ")}`)
    .default("text")
    .argParser((name) => choose("--format", name, choices));
  return command.addOption(option);
}

export function addInput(command: Command): Command {
  return command.option("-i, --input <file>", "read this file, not standard input");
}

export function addOutput(command: Command): Command {
  return command.option("-o, --output <file>", "write this file, replaced only by a whole result");
}

export function addVariant(command: Command): Command {
  return command.option("--variant <id>", "a paper's algorithm; see `enumerant variants`");
}
