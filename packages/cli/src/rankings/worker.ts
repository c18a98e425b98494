import type { RankingVariant } from "@enumerant/core";
import { Tinypool, type Transferable } from "tinypool";
import { sources } from "../sources.js";
import { createSubject, type Request } from "./subject.js";
import { taskRunner, type Task } from "./tasks.js";

const request = Tinypool.workerData as Request;
const [source, index] = request.address;
const variant = (await sources[source]()).variants[index] as RankingVariant;
const run = taskRunner(createSubject(variant, request));

// The pool hears of a thread's error but not of its exit, and would wait for its tasks for ever.
process.on("exit", () => {
  throw new Error("it exited before its work was done");
});

/** Runs a task, and hands its output over without copying it. */
export default function runAndMove(task: Task): unknown {
  const result = run(task);
  const parcel = {
    [Tinypool.transferableSymbol]: [result.output.buffer],
    [Tinypool.valueSymbol]: result,
  };
  // The pool's types do not tie its two symbols to the keys that it asks for.
  return Tinypool.move(parcel as unknown as Transferable);
}
