import { classes, html, note } from "../page/dom.js";
import { abridged, counted, grouped } from "../page/format.js";
import type { Location } from "./locate.js";
import { beads, chords, cycleRings, cyclesOf, hue } from "./rings.js";

/** Takes the item as a click on its drawing has changed it. */
export type Edit = (item: readonly number[]) => void;

type Drawing = readonly [picture: Element, caption: string];

const MOST_DRAWN = 1024;
const MOST_LABELLED = 120;
const MOST_IN_RINGS = 60;

export function drawItem(location: Location, item: readonly number[], edit?: Edit): HTMLElement {
  const [picture, caption] = drawing(location, item, edit);
  const frame = html(
    "div",
    {
      class: classes({ picture: true, editable: edit !== undefined }),
      role: "img",
      "aria-label": caption,
    },
    picture,
  );
  return html("figure", {}, frame, html("figcaption", {}, note(caption)));
}

function drawing(
  { kind, universe = 0, rank }: Location,
  item: readonly number[],
  edit?: Edit,
): Drawing {
  if (kind === "set") return grid(item, universe, edit);
  if (kind === "necklace" && item.length > 0 && item.length <= MOST_DRAWN) {
    const toggle = edit && ((at: number) => edit(item.with(at, item[at] === 0 ? 1 : 0)));
    return [beads(item, toggle), `${counted(item.length, "bead")}, clockwise from the top`];
  }
  // Neither a pick of k from n nor a draft with a repeat falls into cycles.
  const whole = kind === "permutation" && item.length === universe && rank !== undefined;
  return whole && universe > 0 ? permutation(item) : tiles(item);
}

function permutation(item: readonly number[]): Drawing {
  const cycles = cyclesOf(item);
  const count = counted(cycles.length, "cycle");
  if (item.length <= MOST_IN_RINGS) {
    return [
      cycleRings(cycles),
      `${count}: ${cycles.map((cycle) => `(${cycle.join(" ")})`).join("")}`,
    ];
  }
  const lengths = cycles.map(({ length }) => length).sort((a, b) => b - a);
  const caption = `${count}, by length: ${abridged(lengths.join(", "), 60)}`;
  const stride = Math.ceil(item.length / MOST_DRAWN);
  return [
    chords(item, cycles, stride),
    stride > 1 ? `${caption}; one step in ${stride} is drawn` : caption,
  ];
}

function grid(item: readonly number[], universe: number, edit?: Edit): Drawing {
  const span = Math.max(1, Math.ceil(universe / MOST_DRAWN));
  const counts = new Uint32Array(Math.ceil(universe / span));
  for (const element of item) counts[Math.floor(element / span)]++;
  const labelled = counts.length <= MOST_LABELLED;
  const cells = Array.from(counts, (count, at) => {
    const times = count > 1 && html("sup", {}, `×${count}`);
    const cell = html(
      "span",
      { class: count > 0 ? hue(0) : "" },
      ...(labelled ? [String(at), times] : []),
    );
    if (edit && span === 1) {
      cell.onclick = () =>
        edit(count > 0 ? item.toSpliced(item.indexOf(at), 1) : [...item, at].sort((a, b) => a - b));
    }
    return cell;
  });
  const caption = `${grouped(item.length)} picked from ${grouped(universe)}`;
  return [
    html(
      "div",
      { class: classes({ cells: true, fine: !labelled, clickable: span === 1 }) },
      ...cells,
    ),
    span > 1 ? `${caption}; a cell stands for ${grouped(span)} elements` : caption,
  ];
}

function tiles(item: readonly number[]): Drawing {
  const labelled = item.length <= MOST_LABELLED;
  const cells = item
    .slice(0, MOST_DRAWN)
    .map((digit) =>
      html("span", { class: digit > 0 ? hue(digit - 1) : "" }, labelled && String(digit)),
    );
  const caption = counted(item.length, "element");
  const digits = labelled ? Math.max(0, ...item.map((digit) => String(digit).length)) : 0;
  const style = `--digits: ${digits}`;
  return [
    html("div", { class: classes({ cells: true, fine: !labelled }), style }, ...cells),
    item.length > MOST_DRAWN ? `the first ${grouped(MOST_DRAWN)} of ${caption}` : caption,
  ];
}
