import { digitKernel } from "@enumerant/bignum-fast/kit";
import { emptyKernel, nextArrangement, type Kernel } from "@enumerant/core/kit";
import { fallingCoding } from "../coding.js";
import { simdLex } from "./batch.js";
import { denseLehmer } from "./dense.js";
import { nextPick } from "./next-pick.js";
import { MOST_PACKED, packedLex } from "./packed.js";
import { sparseLehmer } from "./sparse.js";

/** Past this many elements for each one picked, clearing a set of all `n` costs more than sorting. */
const SPARSE_RATIO = 256;

/** Dictionary order of `k` distinct elements below `n`. */
export function lexKernel(n: number, k: number): Kernel {
  if (k > n) return emptyKernel(k, n);
  const lehmer = n > SPARSE_RATIO * k ? sparseLehmer(k) : denseLehmer(n);
  const kernel = digitKernel(fallingCoding(n, k, { ...lehmer, successor: successor(n, k) }));
  if (n > MOST_PACKED || k === 0) return kernel;
  return { ...kernel, numbers: { ...packedLex(n, k), ...simdLex(n, k) } };
}

function successor(n: number, k: number): Kernel["successor"] {
  if (k === n) return nextArrangement;
  return n <= 32 ? (item) => nextPick(item, n) : undefined;
}
