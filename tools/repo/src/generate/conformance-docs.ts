import { errataOf, notReplayable, outcomeOf, paperChecks, papers } from "@enumerant/conformance";
import type { Outcome, Paper } from "@enumerant/conformance";
import { NOTICE, plain, table, type Generated } from "./generated.js";

const byId = papers.toSorted((a, b) => a.id.localeCompare(b.id, "en"));

/** docs/conformance.md from a run of every case, and docs/errata.md from the fixtures. */
export async function conformanceDocs(): Promise<Generated[]> {
  const outcomes = notReplayable();
  for (const check of paperChecks()) outcomes.push(await outcomeOf(check));
  const of = (paper: Paper): Outcome[] => outcomes.filter((outcome) => outcome.paper === paper.id);
  const conformance = [
    "# Conformance",
    NOTICE,
    "Each paper's tables and examples are replayed on every variant that they apply to. " +
      "`npm run -s conformance` runs them, and the [package](../conformance/README.md) explains " +
      "the laws. A variant is named family/order/id or code/id; the other names are functions. " +
      "Misprinted values are in the [errata](errata.md).",
    ...byId.flatMap((paper) => paperSection(paper, of(paper))),
  ];
  const errata = [
    "# Errata",
    NOTICE,
    "Where a paper's printed value is wrong, Enumerant gives the right one, and the " +
      "[conformance suite](conformance.md) asserts it.",
    ...byId.flatMap(errataSection),
  ];
  return [
    { path: "docs/conformance.md", text: conformance.join("\n\n") },
    { path: "docs/errata.md", text: errata.join("\n\n") },
  ];
}

function paperSection(paper: Paper, outcomes: readonly Outcome[]): string[] {
  const subjects = [...new Set(outcomes.flatMap(({ variant }) => variant ?? []))].sort();
  const rows = subjects.map((subject) => {
    const own = outcomes.filter(({ variant }) => variant === subject);
    const cases = own.map(({ id, result }) => (result === "pass" ? id : `**${id} fails**`));
    const passed = own.filter(({ result }) => result === "pass").length;
    return [`\`${subject}\``, `${passed} of ${own.length}`, cases.join(", ")];
  });
  const unreplayed = paper.cases.flatMap((each) =>
    "notReplayable" in each
      ? [`- ${each.id} (${plain(each.shows)}): ${plain(each.notReplayable)}`]
      : [],
  );
  return [
    `## ${plain(paper.citation)}`,
    table(["Variant or function", "Passed", "Cases"], rows),
    ...(unreplayed.length > 0 ? ["Not replayable:", unreplayed.join("\n")] : []),
  ];
}

function errataSection(paper: Paper): string[] {
  const rows = errataOf(paper).map(({ where, printed, right, reason }) =>
    [where, printed, right, reason].map(plain),
  );
  if (rows.length === 0) return [];
  return [`## ${plain(paper.citation)}`, table(["Where", "Printed", "Right", "Reason"], rows)];
}
