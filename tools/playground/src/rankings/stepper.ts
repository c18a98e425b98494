import { randomBelow } from "@enumerant/core/kit";
import { assign, button, row, slider } from "../page/dom.js";
import { magnitude } from "../page/format.js";

const MOST_STOPS = 1000n;

export interface Stepper {
  readonly element: HTMLElement;
  show(size: string, rank?: string): void;
}

/** The buttons and the slider that move through ranks, exactly at any size. */
export function stepper(go: (rank: string) => void): Stepper {
  let last = -1n;
  let stops = 0n;
  let current = 0n;

  /** Sets `current` at once, so that steps add up while the worker is still busy. */
  function move(rank: bigint): void {
    if (rank < 0n || rank > last) return;
    current = rank;
    go(String(rank));
  }

  const rankAt = (stop: number): bigint => (stops > 0n ? (last * BigInt(stop)) / stops : 0n);
  const track = slider("Slide through the ranks", (stop) => move(rankAt(stop)));
  const element = row(
    button("First", () => move(0n)),
    button("−1", () => move(current - 1n), { "aria-label": "Previous" }),
    button("+1", () => move(current + 1n), { "aria-label": "Next" }),
    button("Last", () => move(last)),
    button("Random", () => move(last > 0n ? randomBelow(last + 1n) : 0n)),
    track,
  );
  return {
    element,
    show(size, rank = "0") {
      last = BigInt(size) - 1n;
      stops = last < MOST_STOPS ? last : MOST_STOPS;
      current = BigInt(rank);
      assign(track, { max: String(stops), disabled: last < 1n, "aria-valuetext": magnitude(rank) });
      // Rounding up undoes `rankAt`, which rounds down.
      track.value = last > 0n ? String((current * stops + last - 1n) / last) : "0";
    },
  };
}
