import type { Command } from "commander";
import { addressOf, families, lookUp, selectVariant } from "../catalog.js";
import { UsageError } from "../errors.js";
import { blamingFlags, givenParameters, readParameters } from "../flags/parameters.js";
import type { FileFlags, ReportFlags } from "../flags/shared.js";
import type { Io } from "../io/streams.js";
import { readLabels, type LabelFlags } from "./label-flags.js";
import { createSubject, type Subject } from "./subject.js";

export interface RankingFlags extends FileFlags, ReportFlags, LabelFlags {
  readonly order?: string;
  readonly variant?: string;
  readonly base?: number;
  readonly jobs?: number;
}

/** Reads the family and the flags that all the ranking commands share. */
export async function readSubject(command: Command, io: Io): Promise<Subject> {
  const flags = command.opts<RankingFlags>();
  const variant = selectVariant(lookUp("family", families, command.args.at(0)), flags);
  const { labels, implied } = await readLabels(variant, flags, io);
  if (labels.length > 0 && flags.base !== undefined) {
    throw new UsageError("--base shifts numbers, so it does not apply with labels");
  }
  const request = {
    address: addressOf(variant),
    parameters: readParameters(variant, givenParameters(command, families), implied),
    labels,
    base: flags.base ?? 0,
    format: flags.format,
  };
  return blamingFlags(variant, () => createSubject(variant, request));
}
