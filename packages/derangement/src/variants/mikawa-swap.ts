import { swapOpenPlaces } from "./arndt.js";
import { MIKAWA_SWAP } from "./citations.js";
import { paperVariant } from "./paper-variant.js";

/** Listing C, repaired: Arndt's generator, with its decisions read from the rank. */
export const mikawaSwap = paperVariant({
  id: "mikawa-swap",
  order: "swap",
  method: "Arndt's swaps among the open places; one division a place",
  citation: MIKAWA_SWAP,
  construct: swapOpenPlaces,
});
