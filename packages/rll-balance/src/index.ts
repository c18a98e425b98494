export * from "./balanced/index.js";
export { capacity } from "./capacity.js";
export { toLevels, toTransitions } from "./levels.js";
export { rllWords } from "./words/rll-words.js";
export type { RllWordOptions } from "./words/shape.js";
