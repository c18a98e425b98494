// The drawings that go round a circle.
import { assign, html, svg } from "../page/dom.js";

const HUES = 6;
const NODE = 14;
const CIRCLE = 100;
const WIDEST_RING = 200;

/** The class that colours the `index`th of several things. */
export function hue(index: number): string {
  return `hue hue-${index % HUES}`;
}

/** Each cycle from its least element. */
export function cyclesOf(permutation: readonly number[]): number[][] {
  const seen = new Uint8Array(permutation.length);
  return permutation.flatMap((_, start) => {
    const cycle: number[] = [];
    for (let at = start; seen[at]++ === 0; at = permutation[at]) cycle.push(at);
    return cycle.length > 0 ? [cycle] : [];
  });
}

/** A ring for each cycle, with an arrow from each element to its image. */
export function cycleRings(cycles: readonly (readonly number[])[]): Element {
  const radii = cycles.map(({ length }) => (length === 1 ? NODE + 2 : NODE + 7.5 * length));
  const scale = Math.min(1, WIDEST_RING / Math.max(...radii));
  const rings = cycles.map((cycle, index) => {
    const radius = radii[index];
    const steps = cycle.flatMap((element, i) => {
      const turn = (360 * (i + 0.5)) / cycle.length;
      const [x, y] = around(i / cycle.length, radius);
      return [
        svg("path", {
          d: "M-4-4.5 5 0-4 4.5z",
          transform: `rotate(${turn}) translate(0 ${-radius})`,
        }),
        svg("circle", { cx: x, cy: y, r: NODE }),
        svg("text", { x, y }, String(element)),
      ];
    });
    const ring = disc(radius + NODE + 2, svg("circle", { class: "thread", r: radius }), ...steps);
    return assign(ring, { class: hue(index), width: 2 * scale * (radius + NODE + 2) });
  });
  return html("div", { class: "rings" }, ...rings);
}

/** All elements on one circle, and a chord from every `stride`th one to its image. */
export function chords(
  permutation: readonly number[],
  cycles: readonly (readonly number[])[],
  stride: number,
): Element {
  const point = (element: number): string => around(element / permutation.length, CIRCLE).join(" ");
  const byLength = cycles.toSorted((a, b) => b.length - a.length);
  const paths = Array.from({ length: HUES }, (_, index) => {
    const own = byLength.filter((_, i) => i % HUES === index).flat();
    const d = own
      .filter((i) => i % stride === 0)
      .map((i) => `M${point(i)}Q0 0 ${point(permutation[i])}`);
    const width = Math.min(0.8, (80 * stride) / permutation.length + 0.1);
    return svg("path", { class: `chord ${hue(index)}`, d: d.join(""), "stroke-width": width });
  });
  return disc(CIRCLE + 10, svg("circle", { class: "thread", r: CIRCLE }), ...paths);
}

export function beads(word: readonly number[], toggle?: (at: number) => void): Element {
  const r = Math.max(0.6, Math.min(NODE + 3, (2.8 * CIRCLE) / word.length));
  const all = word.map((symbol, at) => {
    const [x, y] = around(at / word.length, CIRCLE);
    const bead = svg(
      "g",
      { class: `bead clickable ${symbol > 0 ? hue(symbol - 1) : ""}` },
      svg("circle", { cx: x, cy: y, r, "stroke-width": r / 12 }),
      r > 8 && svg("text", { x, y }, String(symbol)),
    );
    if (toggle) bead.onclick = () => toggle(at);
    return bead;
  });
  return disc(CIRCLE + NODE + 6, svg("circle", { class: "thread", r: CIRCLE }), ...all);
}

/** The point so many turns clockwise from the top. */
function around(turns: number, radius: number): [x: number, y: number] {
  const angle = 2 * Math.PI * turns;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

function disc(radius: number, ...shapes: Element[]): SVGElement {
  const viewBox = [-radius, -radius, 2 * radius, 2 * radius].join(" ");
  return svg("svg", { viewBox }, ...shapes);
}
