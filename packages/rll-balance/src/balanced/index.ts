export { interfixCode } from "./interfix/interfix-code.js";
export type { InterfixOptions } from "./interfix/settings.js";
export { knuthCode, type KnuthOptions } from "./knuth/knuth-code.js";
export { candidateSetCount, prefixAverages, type PrefixAverages } from "./packet/averages.js";
export { packetCode, type PacketCode, type PacketOptions } from "./packet/packet-code.js";
export { runBalancedCode } from "./run-balanced/run-balanced-code.js";
export type { RunBalancedOptions } from "./run-balanced/settings.js";
export { runWordCount, type RunWordOptions } from "./run-words/counts.js";
