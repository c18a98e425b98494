// Cuts a line into fields, however it was typed or saved.
import { limits } from "@enumerant/core";
import { expected, lazy } from "@enumerant/core/kit";
import { createRequire } from "node:module";

const csv = lazy(
  () => createRequire(import.meta.url)("csv-parse/sync") as typeof import("csv-parse/sync"),
);

const CLOSERS: Readonly<Record<string, string | undefined>> = { "[": "]", "(": ")", "{": "}" };
const QUOTED = /"[^"]*"/g;
/** A missing result in a spreadsheet, which must not pass for a comment. */
const SHEET_ERROR = /^#(?:N\/A|[A-Z/0]+[!?]|#{2,}(?=[,;\t]+\w))/;

/**
 * A line without its comment, and empty if only separators are left. A comment opens with a `#`
 * that starts a field, stands outside quotes, and does not start a label.
 */
export function withoutComment(line: string, isLabel: (field: string) => boolean): string {
  if (line.includes("#")) {
    for (const { 0: found, index } of line.matchAll(/"[^"]*"|(?<!\S)#[^\s,;]*/g)) {
      if (found.startsWith('"') || SHEET_ERROR.test(found) || isLabel(found)) continue;
      line = line.slice(0, index).trimEnd();
      break;
    }
  }
  return line.length <= limits.length && isPadding(line) ? "" : line;
}

/** Whether a line is a row of empty cells. A label may itself be a separator or a quote. */
function isPadding(line: string): boolean {
  return !/[^\s,;"]|"""/.test(line) && !line.replaceAll('""', "").includes('"');
}

/** The fields of a line. Throws a `RangeError` for broken quotes or too many fields. */
export function splitFields(line: string): string[] {
  checkCount(line, /"/g);
  const bracketed = line.length > 1 && CLOSERS[line[0]] === line.at(-1);
  const fromJson = bracketed && line.includes('"') ? jsonFields(line) : undefined;
  if (fromJson) return fromJson;
  const text = bracketed ? line.slice(1, -1).trim() : line;
  const outside = text.replace(QUOTED, "x");
  // The rarest separator wins, since the others can occur inside a field.
  const separator = ["\t", ";", ","].find((mark) => outside.includes(mark)) ?? " ";
  const fields = splitAt(text, separator);
  if (separator === " ") return fields.filter((field) => field !== "");
  // A spreadsheet pads a short row with empty cells.
  return fields.slice(fields.findIndex(Boolean), fields.findLastIndex(Boolean) + 1);
}

/** The trimmed fields between separators, with quotes as in CSV. A space stands for any space. */
export function splitAt(text: string, separator: string): string[] {
  checkCount(text, separator === " " ? /\s+/g : new RegExp(separator, "g"));
  const parts = separator === " " ? text.split(/\s+/) : text.split(separator).map((f) => f.trim());
  if (!text.includes('"')) return parts;
  // Setting up the parser costs more than the rest of a line, so needless quotes go without it.
  if (parts.every((part) => /^(?:"[^"]+"|[^"]*)$/.test(part))) {
    return parts.map((part) => part.replaceAll('"', "").trim());
  }
  try {
    const options = { delimiter: separator, record_delimiter: "\0\n", ltrim: separator !== " " };
    const [fields = []] = csv().parse(text, { ...options, relax_quotes: true });
    return fields.map((field) => field.trim());
  } catch {
    throw new RangeError(expected("quotes", "a closing one for each opening one", text));
  }
}

/** Counts before anything is split, since a long line of short fields would fill the heap. */
function checkCount(text: string, separators: RegExp): void {
  if (text.length <= limits.length) return;
  for (let count = 1; separators.test(text); count++) {
    if (count <= 2 * limits.length) continue;
    throw new RangeError(`expected at most ${limits.length} elements, the limit for one item`);
  }
}

/** The strings and numbers of a JSON array, or of an object whose one value holds them. */
function jsonFields(line: string): string[] | undefined {
  checkCount(line, /[,[{]/g);
  let parsed: object;
  try {
    parsed = JSON.parse(line) as object;
  } catch {
    return undefined;
  }
  const values: unknown[] = Object.values(parsed);
  if (!Array.isArray(parsed) && values.length !== 1) {
    throw new RangeError(`expected a JSON object with one key, got ${values.length} keys`);
  }
  return (Array.isArray(parsed) ? values : values.flat()).map((value) => {
    if (typeof value === "string" || Number.isSafeInteger(value)) return String(value);
    throw new RangeError(expected("JSON value", "a string, or an integer below 2^53", value));
  });
}
