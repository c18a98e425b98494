import { repeatedElement, type Flaw } from "@enumerant/core/kit";

/** Why a word over its own places is no derangement, if it is none. */
export function derangementFlaw(item: Uint32Array): Flaw | undefined {
  const repeat = repeatedElement(item, item.length);
  if (repeat) return repeat;
  for (let element = 0; element < item.length; element++) {
    if (item[element] === element) return { element, problem: "is a fixed point" };
  }
  return undefined;
}
