import type { Parameter, ParameterValues, Variant } from "@enumerant/core";
import { schemeName } from "@enumerant/core/kit";
import type { Command } from "commander";
import { ARRANGEMENTS, ordersOf, type Catalog } from "../catalog.js";
import { alignColumns } from "../text/table.js";

const LABELS = {
  distinct: "--items or --items-file gives distinct labels, in place of --n.",
  repeated: "--items or --items-file gives labels that may repeat, in place of --counts.",
  "per-place": "one --items or --items-file for each place gives labels, in place of --radices.",
};

/** The end of a command's help: all its families or codes, or the details of the one named. */
export function describeCatalog(command: Command, heading: string, catalog: Catalog): string {
  const named = catalog.get(command.args[0]);
  if (named) return describeOne(named);
  const rows = [...catalog].map(([name, [first]]) => [
    `  ${name}`,
    name === ARRANGEMENTS ? `${schemeName(first)} of --items that may repeat` : first.summary,
  ]);
  const more = `For the parameters of one: enumerant ${command.name()} <name> --help`;
  return `\n${heading}:\n${alignColumns(rows)}\n${more}`;
}

function describeOne(variants: readonly Variant[]): string {
  const [first] = variants;
  const rows = first.parameters.map((parameter) => [
    `  --${parameter.name} <${placeholder(parameter)}>`,
    parameter.summary + (parameter.required ? " (required)" : ""),
  ]);
  const facts = [`Variants: ${[...new Set(variants.map(({ id }) => id))].join(", ")}`];
  if (first.kind === "ranking") {
    const orders = ordersOf(variants.filter((variant) => variant.kind === "ranking"));
    facts.unshift(`Orders, the default first: ${orders.join(", ")}`);
    if (first.labels) facts.push(`Labels: ${LABELS[first.labels]}`);
  }
  facts.push(`Example: ${asArguments(schemeName(first), first.example)}`);
  return `\n${schemeName(first)}: ${first.summary}\n${alignColumns(rows)}\n${facts.join("\n")}`;
}

function placeholder({ type }: Parameter): string {
  return typeof type === "string" ? type : type.join("|");
}

/** The name and text of each parameter that has a value. */
export function parameterTexts(parameters: ParameterValues): [name: string, text: string][] {
  return Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

/** A family or code as it is typed, such as `rll --d 2 --k 7`. */
export function asArguments(name: string, parameters: ParameterValues): string {
  return [name, ...parameterTexts(parameters).map(([flag, text]) => `--${flag} ${text}`)].join(" ");
}
