import type { Chunks } from "../io/output.js";
import type { Gauge } from "../io/progress.js";
import type { Subject } from "./subject.js";
import { TASK_BYTES } from "./tasks.js";

/** The longest that a printed item waits for company. */
const PATIENCE_MS = 100;

/** Output in the making. */
export interface Listing {
  readonly gauge: Gauge;
  readonly chunks: Chunks;
}

/** Prints `total` items that come one at a time, and may be slow to come. */
export function printItems(
  { printer }: Subject,
  items: Iterable<ArrayLike<number>>,
  total: number,
): Listing {
  let done = 0;
  function* chunks(): Generator<Uint8Array> {
    let due = 0;
    for (const item of items) {
      printer.item(item);
      done++;
      if (printer.length < TASK_BYTES && Date.now() < due) continue;
      yield printer.take();
      due = Date.now() + PATIENCE_MS;
    }
    yield printer.take();
  }
  return { gauge: { unit: "items", total, done: () => done }, chunks: chunks() };
}
