import type { Command } from "commander";
import { families } from "../catalog.js";
import { UsageError } from "../errors.js";
import { addParameters } from "../flags/parameters.js";
import { addFormat, addInput, addOutput, addVariant } from "../flags/shared.js";
import { integerFlag } from "../flags/values.js";
import { withInput } from "../io/input.js";
import { writeOutput } from "../io/output.js";
import { bytesRead, writeWithProgress } from "../io/progress.js";
import { isStandard, tell, type Io } from "../io/streams.js";
import { convertLines, convertOperands } from "./convert.js";
import type { Direction } from "./converter.js";
import { list, type ListFlags } from "./list.js";
import { MOST_JOBS } from "./pool.js";
import type { Listing } from "./print-items.js";
import { readSubject, type RankingFlags } from "./read-subject.js";
import { sample, type SampleFlags } from "./sample.js";
import type { Subject } from "./subject.js";

export function addRankingCommands(program: Command, io: Io): void {
  const define = (name: string, description: string, act: Action): Command =>
    defineCommand(program.command(name).description(description), io, act);

  define("count", "print the number of items", ({ ranking, printer }, command) => {
    printer.rank(ranking.size);
    return writeOutput(io, command.opts<RankingFlags>().output, [printer.take()]);
  });

  const converting = [
    ["rank", "print the rank of each item", "items"],
    ["unrank", "print the item at each rank", "ranks"],
  ] as const;
  for (const [direction, description, operands] of converting) {
    const defined = define(direction, description, (subject, command) =>
      convert(subject, direction, command, io),
    )
      .usage(`<family> [options] [${operands}...]`)
      .argument(`[${operands}...]`, "without any, one is read from each line of the input");
    addJobs(addInput(defined));
  }

  addJobs(
    define("list", "print items in order", (subject, command) =>
      writeListing(list(subject, command.opts<ListFlags>()), command, io),
    )
      .option("--from <rank>", "the first rank; 0 by default")
      .option("--to <rank>", "the rank to stop before; the number of items by default")
      .option("--shard <i/N>", "only part i, counted from 1, of N equal parts"),
  );

  define("sample", "print distinct items, drawn uniformly", (subject, command) =>
    writeListing(sample(subject, command.opts<SampleFlags>()), command, io),
  )
    .option("--count <number>", "how many to draw", integerFlag("--count"), 1)
    .option("--seed <number>", "make the draw repeatable", integerFlag("--seed"));
}

type Action = (subject: Subject, command: Command) => Promise<void>;

function defineCommand(command: Command, io: Io, act: Action): Command {
  const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  command
    .helpGroup("Rankings:")
    .usage("<family> [options]")
    .argument("[family]", "one of those below")
    .option("--items <a,b,c>", "labels for the elements", collect)
    .option("--items-file <file>", "labels for the elements, one a line", collect)
    .option(
      "--base <0|1>",
      "the first element's number; ranks start at 0",
      integerFlag("--base", 0, 1),
    )
    .option("--order <name>", "the order of the items");
  for (const add of [addVariant, addFormat, addOutput]) add(command);
  return addParameters(command, "Families", families).action(async () =>
    act(await readSubject(command, io), command),
  );
}

function addJobs(command: Command): void {
  const parse = integerFlag("--jobs", 1, MOST_JOBS);
  command.option("-j, --jobs <number>", "threads to work on; the output is the same", parse);
}

function writeListing({ gauge, chunks }: Listing, command: Command, io: Io): Promise<void> {
  return writeWithProgress(io, command.opts<RankingFlags>().output, gauge, chunks);
}

async function convert(
  subject: Subject,
  direction: Direction,
  command: Command,
  io: Io,
): Promise<void> {
  const { input: path, output, itemsFile, jobs = 1 } = command.opts<RankingFlags>();
  const operands = command.args.slice(1);
  if (operands.length > 0) {
    if (path !== undefined) throw new UsageError("expected operands or --input, not both");
    return writeOutput(io, output, convertOperands(subject, direction, operands));
  }
  if (isStandard(path)) {
    if (itemsFile?.some(isStandard)) {
      throw new UsageError("standard input holds the labels, so give operands or --input");
    }
    if (io.stdin.isTTY) tell(io, "note: reading one a line from the terminal; Ctrl-D ends");
  }
  return withInput(io, path, (input) => {
    const chunks = convertLines(subject, direction, input, jobs, io);
    return writeListing({ gauge: bytesRead(input), chunks }, command, io);
  });
}
