// Unchecked arithmetic for the authors of families and codes.
export { digitKernel, type DigitCoding } from "./digit-kernel.js";
export { portableLog2, roughLog } from "./logarithms.js";
export { MixedRadix, type NumberSystem } from "./mixed-radix.js";
export { productOf } from "./product.js";
export { sourceCoder, sourceNumbers } from "./source/coder.js";
export { MultisetSource } from "./source/multiset.js";
export type { Source } from "./source/source.js";
export { permutationFamily } from "./variants/permutation-family.js";
export { RYABKO, RYABKO_LONGEST, treeCoder } from "./variants/ryabko-tree.js";
