import type { ParameterValues, RankingVariant } from "@enumerant/core";
import { expected, show } from "@enumerant/core/kit";
import { isUtf8 } from "node:buffer";
import { ARRANGEMENTS } from "../catalog.js";
import { asUsage, blaming, DataError, UsageError } from "../errors.js";
import { withInput, type Input } from "../io/input.js";
import { decodeLine, lineBatches, linesOf, LongLineError } from "../io/lines.js";
import { tell, type Io } from "../io/streams.js";
import { splitAt } from "../text/fields.js";

/** Each label is also indexed in its looser forms, and all of it must fit a small heap. */
const MOST_LABELS = 500_000;
const MOST_LABEL_BYTES = 16_777_216;

export interface LabelFlags {
  readonly items?: readonly string[];
  readonly itemsFile?: readonly string[];
}

/** Distinct labels, and the parameter that they stand for. */
interface Labelling {
  readonly labels: string[][];
  readonly implied: ParameterValues;
}

export async function readLabels(
  variant: RankingVariant,
  { items = [], itemsFile = [] }: LabelFlags,
  io: Io,
): Promise<Labelling> {
  const count = items.length + itemsFile.length;
  if (count === 0) return { labels: [], implied: {} };
  const flag = items.length > 0 ? "--items" : "--items-file";
  if (!variant.labels) throw new UsageError(`${flag} does not apply to ${variant.family}`);
  if (items.length > 0 && itemsFile.length > 0) {
    throw new UsageError("expected --items or --items-file, not both");
  }
  if (count > 1 && variant.labels !== "per-place") {
    throw new UsageError(`${variant.family} takes one ${flag}, got ${count}`);
  }
  const lists = items.map((text) => asUsage(() => splitLabels(text)));
  for (const path of itemsFile) lists.push(await withInput(io, path, (file) => readFile(file, io)));

  const tallies = lists.map(tally);
  const labels = tallies.map(({ kinds }) => kinds);
  if (variant.labels === "repeated") return { labels, implied: { counts: tallies[0].counts } };
  tallies.forEach(({ kinds, counts }, i) => {
    const repeated = counts.findIndex((times) => times > 1);
    if (repeated < 0) return;
    const advice = variant.labels === "distinct" ? `; for repeats use ${ARRANGEMENTS}` : "";
    const message = `expected distinct labels, got ${show(kinds[repeated])} twice${advice}`;
    if (items.length > 0) throw new UsageError(`--items: ${message}`);
    throw new DataError(`${itemsFile[i]}: ${message}`);
  });
  const sizes = labels.map(({ length }) => length);
  return { labels, implied: variant.labels === "distinct" ? { n: sizes[0] } : { radices: sizes } };
}

function splitLabels(text: string): string[] {
  const labels = text === "" ? [] : splitAt(text.trim(), ",");
  if (labels.includes("")) throw new RangeError(expected("--items", "no empty label", text));
  return labels;
}

/** The kinds of label by first appearance, and how often each comes. */
function tally(labels: readonly string[]): { kinds: string[]; counts: number[] } {
  const elements = new Map<string, number>();
  const kinds: string[] = [];
  const counts: number[] = [];
  for (const label of labels) {
    const key = label.normalize();
    const element = elements.get(key);
    if (element !== undefined) counts[element]++;
    else {
      elements.set(key, kinds.push(label) - 1);
      counts.push(1);
    }
  }
  return { kinds, counts };
}

async function readFile(file: Input, io: Io): Promise<string[]> {
  const labels: string[] = [];
  let number = 1;
  let bytes = 0;
  let legacy = false;
  const refusal = (message: string): Error =>
    new DataError(`${file.name}, line ${number}: ${message}`);
  try {
    for await (const batch of lineBatches(file)) {
      legacy ||= !isUtf8(batch);
      for (const line of linesOf(batch)) {
        if (line.includes(0)) throw refusal("expected text, got a zero byte");
        const label = blaming(refusal, () => labelOnLine(decodeLine(line)));
        if (label !== "") labels.push(label);
        bytes += line.length;
        if (labels.length > MOST_LABELS || bytes > MOST_LABEL_BYTES) {
          const most = `${MOST_LABELS} labels in ${MOST_LABEL_BYTES} bytes`;
          throw refusal(`expected at most ${most}, the limit for a file of labels`);
        }
        number++;
      }
    }
  } catch (error) {
    throw error instanceof LongLineError ? refusal(error.message) : error;
  }
  if (labels.length === 0) throw new DataError(`${file.name} holds no labels`);
  if (legacy) tell(io, `note: ${file.name} is not UTF-8, so it was read as Windows-1252`);
  return labels;
}

/** The whole line, unless it is a comment, or a cell that a spreadsheet quoted or padded. */
function labelOnLine(line: string): string {
  if (/^#(\s|$)|^[,;]{2,}$/.test(line)) return "";
  const fields = /^".*"[,;]*$/.test(line) ? splitAt(line.replace(/[,;]+$/, ""), ",") : [];
  return fields.length === 1 ? fields[0] : line;
}
