import type { Problem } from "./input.js";
import type { JobName, RequestOf, ResultOf } from "./jobs.js";
// Inline, since a page opened from disk may not start a worker from a file.
import JobWorker from "./worker.ts?worker&inline";

export type Reply<Result, Progress> =
  { result: Result } | { progress: Progress } | { problem: Problem };

export interface Listener<Result, Progress> {
  result(result: Result): void;
  problem(problem: Problem): void;
  progress?(progress: Progress): void;
}

/** How long stale work may run on. Most ends sooner, and then the worker keeps its tables. */
const GRACE_MS = 400;

/** A worker for one job, in which only the latest request counts. */
export class Lane<Name extends JobName, Progress = never> {
  readonly #name: Name;
  readonly #region: HTMLElement;
  readonly #listener: Listener<ResultOf<Name>, Progress>;
  #worker: Worker | undefined;
  #running = false;
  #waiting: RequestOf<Name> | undefined;
  #deadline: number | undefined;

  /** `region` is marked busy from a request until its answer, and stale after a problem. */
  constructor(name: Name, region: HTMLElement, listener: Listener<ResultOf<Name>, Progress>) {
    this.#name = name;
    this.#region = region;
    this.#listener = listener;
  }

  ask(request: RequestOf<Name>): void {
    if (!this.#running) {
      this.#start(request);
      return;
    }
    this.#waiting = request;
    this.#deadline ??= window.setTimeout(() => {
      const waiting = this.#waiting;
      this.stop();
      if (waiting) this.#start(waiting);
    }, GRACE_MS);
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#settle();
  }

  #start(request: RequestOf<Name>): void {
    this.#running = true;
    this.#region.ariaBusy = "true";
    this.#worker ??= this.#spawn();
    this.#worker.postMessage({ name: this.#name, request });
  }

  #settle(): void {
    clearTimeout(this.#deadline);
    this.#deadline = this.#waiting = undefined;
    this.#running = false;
    this.#region.ariaBusy = "false";
  }

  #spawn(): Worker {
    const worker = new JobWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply<ResultOf<Name>, Progress>>) => {
      if (worker === this.#worker) this.#receive(data);
    };
    worker.onerror = ({ message }) => {
      this.stop();
      this.#receive({ problem: { field: "", message: `the worker failed: ${message}` } });
    };
    return worker;
  }

  #receive(reply: Reply<ResultOf<Name>, Progress>): void {
    const waiting = this.#waiting;
    if ("progress" in reply) {
      if (!waiting) this.#listener.progress?.(reply.progress);
      return;
    }
    this.#settle();
    if (waiting) {
      this.#start(waiting);
      return;
    }
    this.#region.classList.toggle("stale", "problem" in reply);
    if ("result" in reply) this.#listener.result(reply.result);
    else this.#listener.problem(reply.problem);
  }
}
