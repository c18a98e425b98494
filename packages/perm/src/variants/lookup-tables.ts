import { checkInteger, readPermutation } from "@enumerant/core/kit";

/** One place of a ranking by table look-up, as a row of Bonet's tables shows it. */
export interface LookupStep {
  /** The used elements as a bit mask, before and after this place. */
  readonly before: number;
  readonly after: number;
  /** `before`, shifted so that only the smaller elements are left in its `n` bits. */
  readonly shifted: number;
  /** The ones in each chunk of `shifted`, lowest chunk first. */
  readonly counts: number[];
  readonly digit: number;
}

/** The mask of used elements is one 32-bit word. */
export const WIDEST_MASK = 32;

/** The largest table has 2^24 entries, half of `limits.tableBytes`. */
export const WIDEST_CHUNK = 24;

/**
 * Lehmer digits by counting the used smaller elements in a table of `2^chunkBits` bit counts.
 * `observe` sees each step.
 */
export function lookupDigits(
  n: number,
  chunkBits: number,
  observe?: (step: LookupStep) => void,
): (item: Uint32Array, digits: Uint32Array) => void {
  let table: Uint8Array | undefined;
  const chunkMask = (1 << chunkBits) - 1;
  const allBits = -1 >>> (32 - n);
  return (item, digits) => {
    const ones = (table ??= bitCounts(chunkBits));
    let used = 0;
    for (let i = 0; i < n; i++) {
      // The paper leaves unsaid that the shift drops what passes bit n. Two steps allow n = 32.
      const shifted = ((used << (n - 1 - item[i])) << 1) & allBits;
      const counts: number[] | undefined = observe && [];
      let digit = item[i];
      for (let low = 0; low < n; low += chunkBits) {
        const count = ones[(shifted >>> low) & chunkMask];
        counts?.push(count);
        digit -= count;
      }
      digits[i] = digit;
      const after = used | (1 << item[i]);
      if (counts) {
        observe?.({
          before: used >>> 0,
          after: after >>> 0,
          shifted: shifted >>> 0,
          counts,
          digit,
        });
      }
      used = after;
    }
  };
}

/** Every step of ranking a permutation with tables of `chunkBits` bits. */
export function lookupSteps(permutation: ArrayLike<number>, chunkBits: number): LookupStep[] {
  const item = readPermutation("permutation", permutation);
  const n = checkInteger("permutation.length", item.length, 0, WIDEST_MASK);
  checkInteger("chunkBits", chunkBits, 1, WIDEST_CHUNK);
  const steps: LookupStep[] = [];
  lookupDigits(n, chunkBits, (step) => steps.push(step))(item, new Uint32Array(n));
  return steps;
}

function bitCounts(bits: number): Uint8Array {
  const ones = new Uint8Array(1 << bits);
  for (let i = 1; i < ones.length; i++) ones[i] = ones[i >> 1] + (i & 1);
  return ones;
}
