import type { Parameter } from "@enumerant/core";
import { checkInteger, expected } from "@enumerant/core/kit";
import { asUsage } from "../errors.js";
import { choose } from "../text/nearest.js";
import { parseWhole } from "../text/numbers.js";

/** A whole number. One that is too large stays inexact, for the limit that it breaks to refuse. */
export function parseInteger(name: string, text: string): number {
  if (/^inf(inity)?$/i.test(text)) return Infinity;
  // A size is often typed as a power of ten, and unlike a rank it has lost no digits.
  if (/^\d+e\d+$/.test(text)) return Number(text);
  return Number(parseWhole(name, text.trim()));
}

/** The value of a parameter, from a flag or a file's header. Throws a `RangeError` if it is bad. */
export function parseParameter(
  name: string,
  { type }: Parameter,
  text: string,
): number | string | number[] {
  if (type === "integer") return parseInteger(name, text);
  if (type !== "integers") return choose(name, text, type, RangeError);
  if (text === "") return [];
  const parts = text.trim().split(/\s*,\s*|\s+/);
  if (parts.includes("")) throw new RangeError(expected(name, "numbers split by commas", text));
  return parts.map((part) => parseInteger(name, part));
}

/** A commander parser for a flag that takes an integer from `min` to `max`. */
export function integerFlag(flag: string, min?: number, max?: number): (text: string) => number {
  return (text) => asUsage(() => checkInteger(flag, parseInteger(flag, text), min, max));
}
