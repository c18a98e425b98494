export { lawChecks, notReplayable, outcomeOf, paperChecks } from "./checks.js";
export type { Check, Outcome } from "./checks.js";
export type { Case, Erratum, Paper, Status } from "./fixture.js";
export { papers, variants } from "./suites/index.js";
