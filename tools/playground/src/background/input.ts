// From text as typed to values. The packages judge the values, and their messages are shown.
import type { ParameterValues, Variant } from "@enumerant/core";
import { checkLimit, expected } from "@enumerant/core/kit";
import type { ParameterTexts } from "../catalog.js";

/** An error, and the field to show it beside. */
export interface Problem {
  readonly field: string;
  readonly message: string;
}

/** Every message starts with the name of the argument at fault. */
export function problemOf(error: unknown, field?: string): Problem {
  const message = error instanceof Error ? error.message : String(error);
  return { field: field ?? message.split(/\W/, 1)[0], message };
}

/** The result of `action`, or else its error among `problems`, for the given field. */
export function attempt<T>(problems: Problem[], field: string, action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    problems.push(problemOf(error, field));
    return undefined;
  }
}

/** Refuses what the packages could do but a page cannot show. */
export function checkPageLimit(name: string, value: number, limit: number): number {
  return checkLimit(name, value, limit, "the playground");
}

/** Digits, which may be grouped by commas, underscores or white space. */
export function readDigits(name: string, text: string): string {
  const digits = text.replace(/[_\s]|,(?=\d{3}(?!\d))/g, "");
  if (/^-?\d+$/.test(digits)) return digits;
  throw new RangeError(expected(name, "a whole number", text));
}

/** Whole numbers between commas or spaces, with or without brackets round them. */
export function readList(name: string, text: string): number[] {
  const parts = text
    .trim()
    .replace(/^\[|\]$/g, "")
    .split(/[\s,]+/);
  return parts.filter(Boolean).map((part, i) => Number(readDigits(`${name}[${i}]`, part)));
}

export function readParameters(variant: Variant, texts: ParameterTexts): ParameterValues {
  const values: Record<string, ParameterValues[string]> = {};
  for (const { name, type, required } of variant.parameters) {
    const text = name in texts ? texts[name].trim() : "";
    if (text === "" && !required) continue;
    if (type === "integer") values[name] = Number(readDigits(name, text));
    else values[name] = type === "integers" ? readList(name, text) : text;
  }
  return values;
}
