import { combinations } from "@enumerant/combination";
import { seededSource } from "@enumerant/core";

/** The ways to pick 20 of 1,000 features: about 2^138. */
export const featureSets = combinations(1000, 20);

/** Distinct feature sets, the same for one seed on every machine and in every release. */
export function trials(count: number, seed: number): number[][] {
  return featureSets.sample(count, seededSource(seed));
}
