import { categoryOf, nextCategory, runsOf, type Category } from "./category.js";

/** The next multiset by category, and within one in `colex` order of the `n` multiplicities. */
export function nextByCategory(item: Uint32Array, n: number): boolean {
  const { elements, repeats } = runsOf(item);
  for (let run = 0; run < elements.length; run++) {
    const above = elements[run] + 1;
    const there = elements.at(run + 1) === above ? repeats[run + 1] : 0;
    if (above === n || there >= repeats[run]) continue;
    // This is the first fall. The place above takes the least larger multiplicity from below.
    const lower = repeats.slice(0, run + 1);
    const raised = lower.findIndex((repeat) => repeat > there);
    const copies = lower[raised];
    lower[raised] = there;
    const end = writeFirst(categoryOf(lower), item);
    item.fill(above, end, end + copies);
    return true;
  }
  const next = nextCategory(n, categoryOf(repeats));
  if (next) writeFirst(next, item);
  return next !== undefined;
}

/** Writes a category's first multiset, and returns its length. */
function writeFirst(category: Category, out: Uint32Array): number {
  let end = 0;
  category.forEach((repeat, element) => out.fill(element, end, (end += repeat)));
  return end;
}
