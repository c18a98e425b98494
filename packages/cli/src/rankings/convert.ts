// `rank` and `unrank`: operands or lines in, results out, up to the first that is bad.
import { show } from "@enumerant/core/kit";
import { DataError } from "../errors.js";
import { lineBatches, linesOf, LF, LongLineError } from "../io/lines.js";
import { tell, type Io } from "../io/streams.js";
import { Converter, type Direction } from "./converter.js";
import { perform } from "./pool.js";
import type { Subject } from "./subject.js";
import { itemsPerTask, type Task } from "./tasks.js";

/** More rows than this above the data are not a title. */
const MOST_HEADINGS = 10;
/** The bytes in the line of a small rank. */
const SHORT_LINE = 8;

export function* convertOperands(
  subject: Subject,
  direction: Direction,
  operands: readonly string[],
): Generator<Uint8Array> {
  const converter = new Converter(subject, direction);
  const unquoted = direction === "rank" && !operands.some((each) => /[\s,;]/.test(each));
  for (const [index, operand] of operands.entries()) {
    const failure = converter.convert(operand.trim());
    if (failure === undefined) yield subject.printer.take();
    else if (operands.length === 1) throw new DataError(failure);
    else if (unquoted && index === 0 && operands.length === subject.notation.length) {
      // An item typed without quotes arrives as one operand for each element.
      yield* convertOperands(subject, direction, [JSON.stringify(operands)]);
      return;
    } else {
      const advice = unquoted && index === 0 ? "; an item with spaces needs quotes" : "";
      throw new DataError(`operand ${index + 1}: ${failure}${advice}`);
    }
  }
}

export async function* convertLines(
  subject: Subject,
  direction: Direction,
  input: AsyncIterable<Buffer>,
  jobs: number,
  io: Io,
): AsyncGenerator<Uint8Array> {
  const batches = lineBatches(input);
  const place = { line: 1 };
  try {
    const rest = await convertFirst(new Converter(subject, direction), batches, place, io);
    if (!rest) return;
    yield subject.printer.take();
    for await (const done of perform(subject, tasks(subject, direction, rest, batches), jobs)) {
      yield done.output;
      place.line += done.lines;
      if (done.failure !== undefined) throw new DataError(`line ${place.line}: ${done.failure}`);
    }
  } catch (error) {
    if (error instanceof LongLineError) throw new DataError(`line ${place.line}: ${error.message}`);
    throw error;
  }
}

/**
 * Converts the first data row, skipping any headings above it, and returns the rest of its batch.
 * With no data under them they are no headings, so the first is reported as a bad row.
 */
async function convertFirst(
  converter: Converter,
  batches: AsyncIterator<Buffer>,
  place: { line: number },
  io: Io,
): Promise<Buffer | undefined> {
  const headings: { note: string; error: string }[] = [];
  for (let next = await batches.next(); !next.done; next = await batches.next()) {
    let end = 0;
    for (const line of linesOf(next.value)) {
      const at = `line ${place.line++}`;
      end += line.length + 1;
      const content = converter.content(line);
      if (content === "") continue;
      const failure = converter.convert(content);
      if (failure === undefined) {
        for (const { note } of headings) tell(io, note);
        return next.value.subarray(end);
      }
      const error = `${at}: ${failure}`;
      if (!converter.isHeading(content)) throw new DataError(error);
      headings.push({ note: `note: ${at}: skipped ${show(content)} as a heading`, error });
      if (headings.length > MOST_HEADINGS) throw new DataError(headings[0].error);
    }
  }
  if (headings.length > 0) {
    throw new DataError(`${headings[0].error} (if that is a heading, no data follows it)`);
  }
  return undefined;
}

/** Batches as tasks. A short rank can give a long item, so `unrank` gets fewer lines at a time. */
async function* tasks(
  subject: Subject,
  direction: Direction,
  first: Buffer,
  others: AsyncIterator<Buffer>,
): AsyncGenerator<Task> {
  const most = direction === "rank" ? Infinity : SHORT_LINE * itemsPerTask(subject);
  for (let batch = first; ;) {
    for (let start = 0, end; start < batch.length; start = end) {
      end = batch.indexOf(LF, Math.min(start + most, batch.length) - 1) + 1;
      // A view would take its whole batch along to a worker.
      yield { direction, lines: new Uint8Array(batch.subarray(start, end)) };
    }
    const next = await others.next();
    if (next.done) return;
    batch = next.value;
  }
}
