import { bitLength, bytesToBigint } from "../bigint-bytes.js";
import { checkFunction, checkInteger, checkLimit, expected } from "../checks.js";
import { limits } from "../limits.js";

const WORD = 0x1_0000_0000;
// A fair source is rejected less than half the time, so this many in a row mean a stuck one.
const MOST_REJECTIONS = 256;

let pool: Uint32Array<ArrayBuffer> | undefined;
let unused = 0;

function cryptoSource(): number {
  pool ??= new Uint32Array(256);
  if (unused === 0) unused = crypto.getRandomValues(pool).length;
  return pool[--unused] / WORD;
}

function randomWord(source: () => number): number {
  const value: unknown = source();
  if (typeof value === "number" && value >= 0 && value < 1) return Math.floor(value * WORD);
  const Kind = typeof value === "number" ? RangeError : TypeError;
  throw new Kind(expected("source", "results in [0, 1)", value));
}

/** An exactly uniform integer in [0, end), by rejection. `end` must be positive. */
export function randomBelow(end: bigint, source: () => number = cryptoSource): bigint {
  checkFunction("source", source);
  const bits = bitLength(end - 1n);
  const words = Math.ceil(bits / 32);
  const bytes = new Uint8Array(4 * words);
  for (let attempt = 0; attempt < MOST_REJECTIONS; attempt++) {
    for (let i = 0, word = 0; i < bytes.length; i++, word <<= 8) {
      if (i % 4 === 0) word = randomWord(source);
      bytes[i] = word >>> 24;
    }
    const value = bytesToBigint(bytes) >> BigInt(32 * words - bits);
    if (value < end) return value;
  }
  throw new RangeError(
    `source: expected random results, got ${MOST_REJECTIONS} too large in a row`,
  );
}

/** The ranks of a `sample`, drawn as they are asked for. The limits are checked at once. */
export function sampleRanks(
  size: bigint,
  longestItem: number,
  count: number,
  source?: () => number,
): Generator<bigint, void> {
  if (checkInteger("count", count) > size) {
    throw new RangeError(expected("count", `at most ${size}, the number of items`, count));
  }
  const most = Math.min(limits.sampleCount, Math.floor(limits.sampleElements / longestItem));
  return shuffledRanks(
    size,
    checkLimit("count", count, most, "one sample of items this long"),
    source,
  );
}

/** The start of a shuffle of all the ranks, which stores only those that it has moved. */
function* shuffledRanks(
  size: bigint,
  count: number,
  source?: () => number,
): Generator<bigint, void> {
  const moved = new Map<bigint, bigint>();
  for (let last = size - 1n; count-- > 0; last--) {
    const place = randomBelow(last + 1n, source);
    yield moved.get(place) ?? place;
    moved.set(place, moved.get(last) ?? last);
    moved.delete(last);
  }
}

/**
 * A repeatable source for `random` and `sample`: Doty-Humphrey's sfc32, the same on every engine
 * and in every release. It is not for secrets, and reaches at most 2^53 different draws.
 */
export function seededSource(seed: number): () => number {
  checkInteger("seed", seed);
  let a = 0;
  let b = seed | 0;
  let c = Math.floor(seed / WORD);
  let counter = 1;
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return (result >>> 0) / WORD;
  };
  // Neighbouring seeds give related results until the state is stirred.
  for (let i = 0; i < 16; i++) next();
  return next;
}
