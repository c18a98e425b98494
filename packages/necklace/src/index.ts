export { leastRotation } from "./least-rotation.js";
export { lyndonWords, necklaces } from "./necklaces.js";
export type { NecklaceRanking } from "./ranking.js";
export type { NecklaceOptions } from "./shape.js";
