export { DecodeError, type Code, type WeightCode, type WeightSize } from "./code/api.js";
export { Bits } from "./code/bits.js";
export { limits } from "./limits.js";
export type { Digits, FixedRanking, Rank, Ranking } from "./ranking/api.js";
export { seededSource } from "./ranking/random.js";
export type { CodeVariant, Constraint, Parameter, ParameterValues } from "./variant.js";
export type { RankingVariant, RepairListener, Variant } from "./variant.js";
