import { workerData } from "node:worker_threads";
import { createSubject, type Request } from "./subject.js";
import { taskRunner } from "./tasks.js";

// The pool puts its own data first.
const [, request] = workerData as [unknown, Request];

// The pool hears of a thread's error but not of its exit, and would wait for its tasks for ever.
process.on("exit", () => {
  throw new Error("it exited before its work was done");
});

export default taskRunner(createSubject(request));
