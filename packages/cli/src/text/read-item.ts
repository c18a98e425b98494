import { limits } from "@enumerant/core";
import { checkLimit, expected } from "@enumerant/core/kit";
import { splitAt, splitFields } from "./fields.js";
import { labelsAt, type Notation } from "./notation.js";
import { wholeDigits } from "./numbers.js";

/** The elements on a line, counted from 0. Throws a `RangeError` for what is not an element. */
export function readItem(line: string, notation: Notation): number[] {
  return notation.labels.length > 0 ? readLabels(line, notation) : readNumbers(line, notation);
}

function readNumbers(line: string, { base, length, digitWords }: Notation): number[] {
  let fields = splitFields(line);
  // A whole item may sit in one quoted cell.
  if (fields.length === 1) fields = splitFields(fields[0]);
  if (fields.length === 1 && digitWords && length !== 1 && /^\d+$/.test(fields[0])) {
    fields = characters(fields[0]);
  }
  return splitSpaces(fields, () => false).map(
    (field, place) => Number(wholeDigits(`element ${place + 1}`, field)) - base,
  );
}

function readLabels(line: string, notation: Notation): number[] {
  const fields = splitFields(line);
  const elements = leadingElements(fields, notation);
  if (elements.length === fields.length) return elements;
  const isLabel = (field: string): boolean =>
    notation.labels.some((labels) => labels.find(field) !== undefined);
  for (const reading of otherReadings(line, fields, notation, isLabel)) {
    const found = leadingElements(reading, notation);
    if (found.length > 0 && found.length === reading.length) return found;
  }
  if (notation.labels.length > 1 && fields.length !== notation.length) {
    throw new RangeError(expected("item", `length ${notation.labels.length}`, fields.length));
  }
  const place = elements.length;
  throw new RangeError(labelsAt(notation, place).complaint(fields[place]));
}

/** The elements that the fields name, up to the first that names none. */
function leadingElements(fields: readonly string[], notation: Notation): number[] {
  const elements: number[] = [];
  for (const field of fields) {
    const element = labelsAt(notation, elements.length).find(field);
    if (element === undefined) break;
    elements.push(element);
  }
  return elements;
}

/** Ways to read a line whose plain fields are not all labels, the likeliest first. */
function* otherReadings(
  line: string,
  fields: readonly string[],
  notation: Notation,
  isLabel: (field: string) => boolean,
): Generator<readonly string[]> {
  yield [line];
  // Unquoted labels may hold brackets, or a separator other than the line's own.
  for (const separator of [",", ";", " "]) yield splitAt(line, separator);
  yield splitSpaces(fields, isLabel);
  if (fields.length > 1) return;
  yield splitFields(fields[0]);
  if (notation.labels.every((labels) => labels.singleCharacters)) yield characters(fields[0]);
}

/** Splits further where tabs or commas are mixed with spaces. */
function splitSpaces(fields: readonly string[], keep: (field: string) => boolean): string[] {
  const parts: string[] = [];
  for (const field of fields) {
    if (!/\s/.test(field) || keep(field)) parts.push(field);
    else for (const part of splitAt(field, " ")) parts.push(part);
    checkLimit("item length", parts.length, limits.length, "one item");
  }
  return parts;
}

export function characters(word: string): string[] {
  checkLimit("item length", word.length, limits.length, "one item");
  return Array.from(word.normalize());
}
