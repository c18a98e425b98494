import { compareRates } from "../codes/rates.js";
import { transmit } from "../codes/transmit.js";
import { runSuite } from "../papers/run-suite.js";
import { locate } from "../rankings/locate.js";

/** All that a worker can be asked. A job may report progress through its second argument. */
export const jobs = { locate, transmit, compareRates, runSuite };

export type JobName = keyof typeof jobs;
export type RequestOf<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
