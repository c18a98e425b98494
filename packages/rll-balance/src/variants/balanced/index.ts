export { modifiedInterfix } from "./interfix-modified.js";
export { interfixPrefixes, printedInterfix, type PrefixColumn } from "./interfix-printed.js";
export { knuthCandidates, lexPacketCode } from "./knuth-listed.js";
export { runBalancer, type RunBalancer } from "./run-balancer.js";
export { meanInterfixLength, runSuffix } from "./run-tables.js";
export type { MeanInterfixOptions, RunSuffixOptions } from "./run-tables.js";
export type { WordMapping } from "./word-mapping.js";
