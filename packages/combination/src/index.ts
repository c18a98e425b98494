export { combinations, type CombinationOptions } from "./combinations.js";
export type { CombinationOrder } from "./selection/selection.js";
