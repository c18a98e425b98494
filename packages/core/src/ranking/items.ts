import { checkArrayLike, checkLimit } from "../checks.js";
import { limits } from "../limits.js";
import { loadChecked } from "./buffers.js";
import { NonMemberError, type Flaw } from "./kernel.js";

/** The length of an array that is to be an item, if it is within the limit. */
export function checkLength(name: string, item: unknown): number {
  checkArrayLike(name, item);
  return checkLimit(`${name}.length`, item.length, limits.length, "one item");
}

/** A checked copy of a word of any length. By default its elements are below that length. */
export function readWord(name: string, word: unknown, bound?: number): Uint32Array {
  const length = checkLength(name, word);
  return loadChecked(name, word, new Uint32Array(length), bound ?? length);
}

/** A checked copy of a permutation of any length. */
export function readPermutation(name: string, permutation: unknown): Uint32Array {
  const copy = readWord(name, permutation);
  const flaw = repeatedElement(copy, copy.length);
  if (flaw) throw new NonMemberError(name, flaw);
  return copy;
}

/** The flaw of an item that repeats an element, all of which are below `bound`. */
export function repeatedElement(item: Uint32Array, bound: number): Flaw | undefined {
  const element = bound > 64 * item.length ? repeatBySorting(item) : repeatByMarking(item, bound);
  return element < 0 ? undefined : { element, problem: "occurs twice" };
}

// Allocating costs more than checking a short item, so short items share these marks.
const sharedMarks = /* @__PURE__ */ new Int32Array(128);

function repeatByMarking(item: Uint32Array, bound: number): number {
  const words = (bound + 31) >>> 5;
  const seen = words > sharedMarks.length ? new Int32Array(words) : sharedMarks;
  for (let i = 0; i < words; i++) seen[i] = 0;
  for (let i = 0; i < item.length; i++) {
    const element = item[i];
    if (seen[element >>> 5] & (1 << element)) return element;
    seen[element >>> 5] |= 1 << element;
  }
  return -1;
}

function repeatBySorting(item: Uint32Array): number {
  return item.toSorted().find((element, i, sorted) => element === sorted[i + 1]) ?? -1;
}
