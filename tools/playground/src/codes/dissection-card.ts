import { weightTwoDissection } from "@enumerant/cw-geometric/variants";
import { button, card, fill, html, note, row, slider, svg } from "../page/dom.js";
import type { Changes, Store } from "../page/store.js";
import type { Transmission } from "./transmit.js";

const LARGEST_DRAWN = 32;
const INVITED = { code: "dissection", n: "16", w: "2" };

/** For weight 2, the points of the rectangle on their way into the triangle of words. */
export function dissectionCard(
  store: Store,
  choose: (changes: Changes) => void,
): { element: HTMLElement; show(transmission: Transmission): void } {
  const picture = html("div", { class: "dissection" });
  const caption = note();
  const track = slider("How far the piece has moved", (percent) => move(percent, false));
  const play = button("Move the piece", () => move(track.valueAsNumber < 100 ? 100 : 0, true));
  const figure = html(
    "div",
    { class: "beside" },
    picture,
    html("div", {}, caption, row(play, track)),
  );
  const invitation = row(
    note("At weight 2 the whole dissection can be drawn."),
    button("Show weight 2", () => choose(INVITED)),
  );
  const element = card("Dissection", figure, invitation);
  element.hidden = true;
  let drawn = 0;

  function place(percent: number): void {
    track.valueAsNumber = percent;
    picture.style.setProperty("--moved", String(track.valueAsNumber / 100));
  }

  function move(percent: number, glide: boolean): void {
    picture.classList.toggle("gliding", glide);
    place(percent);
    store.set({ moved: String(percent) });
  }

  return {
    element,
    show({ name, constraint: { weight, wordBits = 0 } }) {
      element.hidden = name !== INVITED.code;
      invitation.hidden = weight === 2;
      figure.hidden = weight !== 2;
      if (element.hidden || figure.hidden) return;
      const n = Math.min(wordBits, LARGEST_DRAWN);
      if (n !== drawn) fill(picture, lattice(n));
      drawn = n;
      place(Number(store.get("moved")) || 0);
      fill(
        caption,
        "A word of weight 2 is the two places of its ones, a point in the grey triangle. Data picks " +
          "a point in the rectangle, one digit for each side. The blue points are words already; " +
          "the orange piece is reflected into the part of the triangle that is still free.",
        n < wordBits && ` It is drawn here for n = ${n}.`,
      );
    },
  };
}

function lattice(n: number): SVGElement {
  const map = weightTwoDissection(n);
  const [[left, right], [low, high]] = map.brick;
  const points: SVGElement[] = [];
  // The second place runs up the page.
  const square = (x: number, y: number, attributes: Record<string, string>): SVGElement =>
    svg("rect", { x: x - 0.42, y: -y - 0.42, width: 0.84, height: 0.84, rx: 0.16, ...attributes });
  for (let y = 2; y <= n; y++) {
    for (let x = 1; x < y; x++) points.push(square(x, y, { class: "word" }));
  }
  for (let y = low; y <= high; y++) {
    for (let x = left; x <= right; x++) {
      const [toX, toY] = map.toWord([x, y]);
      const style = `--x: ${toX - x}px; --y: ${y - toY}px`;
      points.push(
        square(x, y, toX === x && toY === y ? { class: "fixed" } : { class: "moving", style }),
      );
    }
  }
  const outline = {
    x: left - 0.5,
    y: -high - 0.5,
    width: right - left + 1,
    height: high - low + 1,
  };
  const label = `The rectangle of data and the triangle of words for n = ${n}`;
  return svg(
    "svg",
    { viewBox: `0.25 ${-n - 0.75} ${n - 0.5} ${n - 0.5}`, role: "img", "aria-label": label },
    svg("rect", { class: "brick", ...outline }),
    ...points,
  );
}
