import { digitKernel } from "@enumerant/bignum-fast/kit";
import { emptyKernel, nextArrangement, type Kernel } from "@enumerant/core/kit";
import { fallingCoding } from "../coding.js";
import { simdLex } from "./batch.js";
import { denseLehmer } from "./dense.js";
import { nextPick } from "./next-pick.js";
import { packedRank } from "./packed-rank.js";
import { packedUnrank } from "./packed-unrank.js";
import { sparseLehmer } from "./sparse.js";

/** Past this many elements for each one picked, clearing a set of all `n` costs more than sorting. */
const SPARSE_RATIO = 256;
/** Sixteen elements of four bits fill two 32-bit words. */
const MOST_PACKED = 16;

/** Dictionary order of `k` distinct elements below `n`. */
export function lexKernel(n: number, k: number): Kernel {
  if (k > n) return emptyKernel(k, n);
  const lehmer = n > SPARSE_RATIO * k ? sparseLehmer(k) : denseLehmer(n);
  const kernel = digitKernel(fallingCoding(n, k, { ...lehmer, successor: successor(n, k) }));
  if (n > MOST_PACKED || k === 0) return kernel;
  const weights = new Float64Array(k);
  for (let i = k - 1, weight = 1; i >= 0; weight *= n - i--) weights[i] = weight;
  const numbers = { ...packedRank(n, weights), ...packedUnrank(n, weights), ...simdLex(n, k) };
  return { ...kernel, numbers };
}

function successor(n: number, k: number): Kernel["successor"] {
  if (k === n) return nextArrangement;
  return n <= 32 ? (item) => nextPick(item, n) : undefined;
}
