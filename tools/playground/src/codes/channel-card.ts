import { Bits } from "@enumerant/core";
import { assign, button, card, fill, html, note, row, slider } from "../page/dom.js";
import { Field, line } from "../page/fields.js";
import { grouped } from "../page/format.js";
import type { Store } from "../page/store.js";
import type { Transmission } from "./transmit.js";
import { verdict } from "./verdict.js";
import { bitAt, waveform } from "./waveform.js";

/** The waveform, the ways to damage it, and what the decoder then says. */
export function channelCard(store: Store): {
  element: HTMLElement;
  flips: Field;
  show(transmission: Transmission): void;
} {
  let shown: Transmission | undefined;
  let flipped = new Set<number>();

  function flip(...places: number[]): void {
    for (const at of places) if (!flipped.delete(at)) flipped.add(at);
    store.set({ flip: [...flipped].join(" ") || undefined });
  }

  function undo(): void {
    flip(...flipped);
  }

  /** Flips one of the bits on show, or two that differ: a shift, which keeps the weight. */
  function damage(length: 1 | 2): void {
    if (!shown) return;
    const { channel, from, levels } = shown;
    const places = Array.from({ length: levels.length + 1 - length }, (_, i) => from + i).filter(
      (at) => length === 1 || bitAt(channel, at) !== bitAt(channel, at + 1),
    );
    const at = places.at(Math.floor(Math.random() * places.length));
    if (at !== undefined) flip(...[at, at + 1].slice(0, length));
  }

  function save(): void {
    if (!shown) return;
    const text = new Bits(shown.channel.bytes, shown.channel.length).toString();
    const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
    html("a", { href, download: "channel.txt" }).click();
    URL.revokeObjectURL(href);
  }

  const flips = new Field("flip", "Flipped bits", line(), (flip) => store.set({ flip }));
  const wave = waveform(flip);
  const legend = note();
  const range = html("span", { class: "note" });
  const scroller = slider("First bit shown", (from) => store.set({ from: String(from) }));
  const outcome = html("div", { role: "status" });
  const actions = row(
    flips.element,
    button("Flip any bit", () => damage(1)),
    button("Swap two neighbours", () => damage(2)),
    button("Undo all", undo),
    button("Save the bits", save),
  );
  actions.classList.add("actions");
  return {
    element: card("Waveform", legend, wave.element, row(range, scroller), actions, outcome),
    flips,
    show(transmission) {
      shown = transmission;
      flipped = new Set(transmission.flips);
      const { channel, from, levels, constraint } = transmission;
      wave.show(transmission);
      const length = constraint.wordBits
        ? `of ${grouped(constraint.wordBits)} bits`
        : "of varying length";
      const transitions = !constraint.levels && constraint.weight === undefined;
      fill(
        legend,
        transitions && "Each 1 changes the level. ",
        `Shading marks the blocks ${length}. Click a bit to flip it.`,
      );
      fill(
        range,
        `Bits ${grouped(from)} to ${grouped(from + levels.length - 1)} of ${grouped(channel.length)}`,
      );
      const max = channel.length - levels.length;
      assign(scroller, { max, disabled: max === 0 }).valueAsNumber = from;
      fill(outcome, ...verdict(transmission));
    },
  };
}
