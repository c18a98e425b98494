import { workerData } from "node:worker_threads";
import { createSubject, type Request } from "./subject.js";
import { taskRunner } from "./tasks.js";

// The pool puts its own data first.
const [, request] = workerData as [unknown, Request];

export default taskRunner(createSubject(request));
