import { problemOf } from "./input.js";
import { jobs, type JobName } from "./jobs.js";
import type { Reply } from "./lane.js";

type Job = (request: unknown, report: (progress: unknown) => void) => unknown;

const reply = (message: Reply<unknown, unknown>): void => postMessage(message);

onmessage = async ({ data }: MessageEvent<{ name: JobName; request: unknown }>) => {
  try {
    const job = jobs[data.name] as Job;
    reply({ result: await job(data.request, (progress) => reply({ progress })) });
  } catch (error) {
    reply({ problem: problemOf(error) });
  }
};
