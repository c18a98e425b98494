import type { RankingVariant } from "@enumerant/core";
import { Tinypool } from "tinypool";
import { sources } from "../sources.js";
import type { Converted } from "./converter.js";
import { createSubject, type Request } from "./subject.js";
import { taskRunner, type Assignment } from "./tasks.js";

const request = Tinypool.workerData as Request;
const [source, index] = request.address;
const variant = (await sources[source]()).variants[index] as RankingVariant;
const run = taskRunner(createSubject(variant, request));

// The pool hears of a thread's error but not of its exit, and would wait for its tasks for ever.
process.on("exit", () => {
  throw new Error("it exited before its work was done");
});

/**
 * Runs a task, and leaves its output in the shared slot if it fits. Transferring a buffer would
 * cost more than this copy: once one is detached, the engine slows every typed array in the thread.
 */
export default function runInto({ task, slot }: Assignment): Converted {
  const result = run(task);
  const { output } = result;
  if (output.length > slot.length) return { ...result, output: new Uint8Array(output) };
  slot.set(output);
  return { ...result, output: slot.subarray(0, output.length) };
}
