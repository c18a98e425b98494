// Parameters as flags. A command takes those of all its families or codes, so that one which is
// out of place is named as such, and its help shows only those of the one that was named.
import type { ParameterValues, Variant } from "@enumerant/core";
import { schemeName } from "@enumerant/core/kit";
import { Help, Option, type Command } from "commander";
import { type Catalog } from "../catalog.js";
import { asUsage, blaming, UsageError } from "../errors.js";
import { describeCatalog } from "./help.js";
import { parseParameter } from "./values.js";

const UNLISTED = "Parameters of all:";

export function addParameters(command: Command, heading: string, catalog: Catalog): Command {
  for (const name of parameterNames(catalog)) {
    const flags = `${name.length === 1 ? `-${name}, ` : ""}--${name} <value>`;
    command.addOption(new Option(flags).helpGroup(UNLISTED));
  }
  return command
    .configureHelp({
      // A hidden option would not be suggested for a misspelt one, so its group is dropped instead.
      formatItemList: (title, items, helper) =>
        title === UNLISTED ? [] : new Help().formatItemList(title, items, helper),
    })
    .addHelpText("after", () => describeCatalog(command, heading, catalog));
}

function parameterNames(catalog: Catalog): Set<string> {
  return new Set([...catalog.values()].flatMap(([first]) => first.parameters.map((p) => p.name)));
}

/** The text of each parameter flag that was given. */
export function givenParameters(command: Command, catalog: Catalog): Map<string, string> {
  const given = new Map<string, string>();
  for (const name of parameterNames(catalog)) {
    const text = command.getOptionValue(new Option(`--${name}`).attributeName()) as unknown;
    if (typeof text === "string") given.set(name, text);
  }
  return given;
}

/** Parses the given flags. `implied` holds the parameter that labels stand for, if any. */
export function readParameters(
  variant: Variant,
  given: ReadonlyMap<string, string>,
  implied: ParameterValues = {},
): ParameterValues {
  const values = { ...implied };
  for (const [name, text] of given) {
    const parameter = variant.parameters.find((each) => each.name === name);
    if (!parameter) {
      const own = variant.parameters.map((each) => `--${each.name}`).join(", ");
      throw new UsageError(
        `--${name} does not apply to ${schemeName(variant)}, which takes ${own}`,
      );
    }
    values[name] = asUsage(() => parseParameter(`--${name}`, parameter, text));
    if (name in implied && String(implied[name]) !== String(values[name])) {
      throw new UsageError(`--${name} disagrees with the labels, which set it; leave it out`);
    }
  }
  const missing = variant.parameters.find(({ name, required }) => required && !(name in values));
  if (missing) {
    throw new UsageError(`${schemeName(variant)} needs --${missing.name}: ${missing.summary}`);
  }
  return values;
}

/** Runs a factory on parameters from flags, so that its refusal names the flag. */
export function blamingFlags<T>(variant: Variant, create: () => T): T {
  return blaming((message) => {
    const [name] = message.split(/\W/, 1);
    const isFlag = variant.parameters.some((parameter) => parameter.name === name);
    const order = variant.kind === "ranking" ? `--order ${variant.order}` : schemeName(variant);
    return new UsageError(isFlag ? `--${message}` : message.replace(/^variant default/, order));
  }, create);
}
