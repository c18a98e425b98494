import { NonMemberError, show } from "@enumerant/core/kit";
import { leastRotation } from "@enumerant/necklace";
import { labelsAt } from "../text/notation.js";
import type { Subject } from "./subject.js";

/** The library's complaint about one element, which counts places and elements from 0. */
const OUT_OF_RANGE = /^item\[(\d+)\]: expected an integer from 0 to (-?\d+), got /;

/** Why an item was refused, in the user's own labels and base. */
export function explain(error: RangeError, item: readonly number[], subject: Subject): string {
  const { notation } = subject;
  const { base, labels } = notation;
  let reason = error.message.replace(/^item: /, "");
  const outOfRange = OUT_OF_RANGE.exec(error.message);
  if (outOfRange) {
    const [place, largest] = outOfRange.slice(1).map(Number);
    reason = `expected elements from ${base} to ${largest + base}, got ${item[place] + base}`;
  } else if (error instanceof NonMemberError && typeof error.flaw !== "string") {
    const { element, problem } = error.flaw;
    const name = labels.length > 0 ? labelsAt(notation, 0).values[element] : element + base;
    reason = `element ${show(name)} ${problem}`;
  } else {
    // The library points to a function, which is of no use in a shell, so we call it instead.
    reason = reason.replace(/use leastRotation\(word\)/, () => {
      const least = leastRotation(item).map((element) => element + base);
      return `it is ${show(least.join(least.some((element) => element > 9) ? " " : ""))}`;
    });
  }
  return labels.length > 0 ? reason : reason + baseAdvice(item, subject);
}

/** Suggests the other base where the item is a member in it. */
function baseAdvice(item: readonly number[], { ranking, notation }: Subject): string {
  const { base } = notation;
  if (!ranking.has(item.map((element) => element + (base === 0 ? -1 : 1)))) return "";
  return base === 0
    ? "; if it counts from 1, add --base 1"
    : "; if it counts from 0, leave out --base 1";
}
