// Look-ups in the packages' own variant lists.
import { variants } from "@enumerant/conformance";
import type { CodeVariant, Parameter, ParameterValues } from "@enumerant/core";
import type { RankingVariant } from "@enumerant/core";

/** Parameters by name, as typed. */
export type ParameterTexts = Readonly<Record<string, string>>;

/** A family or code at one size, and the algorithm for it. */
export interface Subject {
  readonly name: string;
  readonly variant: string;
  readonly parameters: ParameterTexts;
}

export const rankings: readonly RankingVariant[] = variants.filter((v) => v.kind === "ranking");
export const codes: readonly CodeVariant[] = variants.filter((v) => v.kind === "code");

export function distinct(names: readonly string[]): string[] {
  return [...new Set(names)];
}

export function textsOf(values: ParameterValues): ParameterTexts {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

export function describeParameters(
  parameters: readonly Parameter[],
  texts: ParameterTexts,
): string {
  const given = parameters.filter(({ name }) => texts[name]);
  return given.map(({ name }) => `${name} = ${texts[name]}`).join(", ");
}
