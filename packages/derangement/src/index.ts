export { fromCycleWord, toCycleWord } from "./cycle-word.js";
export { derangements, type DerangementOptions, type DerangementOrder } from "./derangements.js";
export { subfactorial } from "./subfactorial.js";
