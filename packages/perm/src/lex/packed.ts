import { nextArrangement, type NumberKernel } from "@enumerant/core/kit";

/** Sixteen elements of four bits fill two 32-bit words. */
export const MOST_PACKED = 16;

/** The last eight places come from a table of their 8! orders. */
const TAIL = 8;
const TAIL_ORDERS = 40_320;

// Engines compile a module's constant tables into the code, so these exist from the start, as
// untouched pages, and are filled on first use.
/** The number of ones in each index, as far as the largest `n` so far needs. */
const ones = /* @__PURE__ */ new Uint8Array(65_536);
let onesFilled = 1;
/** Each permutation of 8 in lex order, a nibble to an element, the first lowest. */
const tails = /* @__PURE__ */ new Int32Array(TAIL_ORDERS);

/** Lex order for `n <= 16`, with all its state in registers and no branch on the data. */
export function packedLex(n: number, k: number): NumberKernel {
  for (; onesFilled < 1 << n; onesFilled++) {
    ones[onesFilled] = ones[onesFilled >> 1] + (onesFilled & 1);
  }
  const weights = new Float64Array(k);
  for (let i = k - 1, weight = 1; i >= 0; weight *= n - i--) weights[i] = weight;
  const head = k === n && n >= TAIL ? n - TAIL : k;

  function rank(item: Uint32Array): number {
    let used = 0;
    let sum = 0;
    for (let i = 0; i < item.length; i++) {
      const bit = 1 << item[i];
      sum += ((item[i] - ones[used & (bit - 1)]) | 0) * weights[i];
      used |= bit;
    }
    return ones[used] === item.length ? sum : -1;
  }

  /** The unused elements stand in order in the nibbles of `high:low`, which close up over a pick. */
  function unrank(rank: number, out: Uint32Array | number[]): void {
    const picks = head | 0;
    let low = 0x76543210;
    let high = 0xfedcba98 | 0;
    let above = 0;
    for (let i = 0, radix = n | 0; i < picks; i++, radix--) {
      // Only the low bits of the quotients matter, since a digit is below 16.
      const quotient = (rank / weights[i]) | 0;
      const shift = (quotient - Math.imul(above, radix)) << 2;
      above = quotient;
      const inHigh = -(shift >> 5);
      out[i] = ((low ^ ((low ^ high) & inHigh)) >>> shift) & 15;
      const from = -1 << shift;
      low ^= (low ^ ((low >>> 4) | (high << 28))) & from & ~inHigh;
      high ^= (high ^ (high >>> 4)) & (from | ~inHigh);
    }
    if (picks === k) return;
    if (tails[0] === 0) fillTails();
    // Written out, as a loop's own upkeep would cost more than its body.
    const order = tails[((rank | 0) - Math.imul(above, TAIL_ORDERS)) | 0];
    out[picks] = (low >>> (order << 2)) & 15;
    out[picks + 1] = (low >>> ((order >> 2) & 28)) & 15;
    out[picks + 2] = (low >>> ((order >> 6) & 28)) & 15;
    out[picks + 3] = (low >>> ((order >> 10) & 28)) & 15;
    out[picks + 4] = (low >>> ((order >> 14) & 28)) & 15;
    out[picks + 5] = (low >>> ((order >> 18) & 28)) & 15;
    out[picks + 6] = (low >>> ((order >> 22) & 28)) & 15;
    out[picks + 7] = (low >>> ((order >> 26) & 28)) & 15;
  }

  return { rank, unrank, rankArray: k === n ? rankArray : undefined, unrankArray: unrank };
}

/**
 * Ranks a whole permutation in the user's own array, four places to a turn of the loop, whose upkeep
 * would otherwise cost as much as the work. Any bad element leaves some bit of `unused` standing.
 */
function rankArray(item: readonly unknown[]): number {
  const n = item.length;
  let unused = (1 << n) - 1;
  let radix = n;
  let high = 0;
  let low = 0;
  for (; radix & 3; radix--) {
    const bit = bitOf(item[n - radix]);
    low = (Math.imul(low, radix) + onesBelow((unused &= ~bit), bit)) | 0;
  }
  for (let i = n - radix; radix > 0; radix -= 4, i += 4) {
    // The digits before the tail add up within 31 bits, and so do those of the tail.
    if (radix === TAIL) {
      high = low;
      low = 0;
    }
    const a = bitOf(item[i]);
    const b = bitOf(item[i + 1]);
    const c = bitOf(item[i + 2]);
    const d = bitOf(item[i + 3]);
    low = (Math.imul(low, radix) + onesBelow((unused &= ~a), a)) | 0;
    low = (Math.imul(low, radix - 1) + onesBelow((unused &= ~b), b)) | 0;
    low = (Math.imul(low, radix - 2) + onesBelow((unused &= ~c), c)) | 0;
    low = (Math.imul(low, radix - 3) + onesBelow((unused &= ~d), d)) | 0;
  }
  return unused === 0 ? high * TAIL_ORDERS + low : -1;
}

function bitOf(element: unknown): number {
  return typeof element === "number" && (element & 15) === element ? 1 << element : 0;
}

function onesBelow(mask: number, bit: number): number {
  return ones[mask & (bit - 1) & 0xffff];
}

function fillTails(): void {
  const item = new Uint32Array(TAIL).map((_, i) => i);
  for (let rank = 0; rank < TAIL_ORDERS; rank++, nextArrangement(item)) {
    for (let i = 0; i < TAIL; i++) tails[rank] |= item[i] << (4 * i);
  }
}
