export { dichotomicCode } from "./dichotomic/code.js";
export { enumerativeCode } from "./enumerative.js";
export { gapCode, type GapOptions } from "./gap/code.js";
export type { GapStep } from "./gap/step.js";
export { regularCode } from "./regular.js";
