import { outcomeOf, type Check, type Outcome } from "../checks.js";
import { table } from "./table.js";

/** Runs the checks, prints a table or JSON, and sets exit code 1 if any failed. */
export async function report(
  checks: readonly Check[],
  unreplayed: readonly Outcome[],
  json: boolean,
): Promise<void> {
  const outcomes: Outcome[] = [];
  for (const check of checks) outcomes.push(await outcomeOf(check));
  outcomes.push(...unreplayed);
  outcomes.sort((a, b) => a.paper.localeCompare(b.paper, "en"));
  console.log(json ? JSON.stringify(outcomes, undefined, 2) : summary(outcomes));
  for (const { paper, id, variant, result, reason } of outcomes) {
    if (result !== "fail") continue;
    console.error(`FAIL ${paper} ${id} on ${String(variant)}: ${String(reason)}`);
    process.exitCode = 1;
  }
}

function summary(outcomes: readonly Outcome[]): string {
  const row = (name: string, own: readonly Outcome[]): (string | number)[] => [
    name,
    new Set(own.map(({ paper, id }) => `${paper} ${id}`)).size,
    ...["pass", "fail", "not-replayable"].map(
      (kind) => own.filter((o) => o.result === kind).length,
    ),
  ];
  const papers = [...new Set(outcomes.map(({ paper }) => paper))];
  return table([
    ["paper", "cases", "checks passed", "failed", "not replayable"],
    ...papers.map((name) =>
      row(
        name,
        outcomes.filter(({ paper }) => paper === name),
      ),
    ),
    row("total", outcomes),
  ]);
}
