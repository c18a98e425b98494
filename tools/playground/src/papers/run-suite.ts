import { lawChecks, outcomeOf, paperChecks, type Outcome } from "@enumerant/conformance";

export interface Selection {
  /** One paper's id, or nothing for all. */
  readonly paper?: string;
  readonly laws: boolean;
}

export interface Progress {
  readonly outcome: Outcome;
  readonly total: number;
}

/** The worker's half of the Papers view. */
export async function runSuite(
  { paper, laws }: Selection,
  report: (progress: Progress) => void,
): Promise<void> {
  const cases = paperChecks().filter((check) => paper === undefined || check.paper === paper);
  const checks = laws ? [...cases, ...lawChecks()] : cases;
  for (const check of checks) report({ outcome: await outcomeOf(check), total: checks.length });
}
