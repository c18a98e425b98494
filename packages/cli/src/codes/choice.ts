import type { Code, CodeVariant, ParameterValues, RepairListener } from "@enumerant/core";
import type { Command } from "commander";
import { codes, lookUp, withId } from "../catalog.js";
import { blamingFlags, givenParameters, readParameters } from "../flags/parameters.js";

/** A code with all its parameters. */
export interface Choice {
  readonly variant: CodeVariant;
  readonly parameters: ParameterValues;
}

/** The code that a command line names. */
export function readChoice(command: Command): Choice {
  const candidates = lookUp("code", codes, command.args.at(0));
  const [variant] = withId(candidates, command.opts<{ variant?: string }>().variant);
  const given = readParameters(variant, givenParameters(command, codes));
  return { variant, parameters: blamingFlags(variant, () => variant.resolve(given)) };
}

export function createChosen({ variant, parameters }: Choice, onRepair?: RepairListener): Code {
  return blamingFlags(variant, () => variant.create(parameters, onRepair));
}
