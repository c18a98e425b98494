import type { LabelSet } from "./labels.js";

/** How a user writes the items of one ranking. */
export interface Notation {
  /** The number that stands for element 0. */
  readonly base: number;
  /** One set for all places or one for each place, and none where elements are numbers. */
  readonly labels: readonly LabelSet[];
  /** The length of every item, where they have one. */
  readonly length: number | undefined;
  /** Whether a string of digits is a word, not one element. */
  readonly digitWords: boolean;
}

/** The labels of a place. A place past the last gets the last's, and fails on length later. */
export function labelsAt({ labels }: Notation, place: number): LabelSet {
  return labels[Math.min(place, labels.length - 1)];
}
