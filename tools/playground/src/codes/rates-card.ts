import type { Subject } from "../catalog.js";
import { button, card, classes, fill, html, note } from "../page/dom.js";
import { Lane } from "../background/lane.js";
import type { Rate } from "./rates.js";

/** It has a worker of its own, since a rival code may be far slower to build than the chosen one. */
export function ratesCard(choose: (rate: Rate) => void): {
  element: HTMLElement;
  show(subject: Subject): void;
} {
  const list = html("div", { class: "rates" });
  const element = card(
    "Rate against capacity",
    list,
    note(
      "Data bits per channel bit, for this code and others that meet its constraint. Pick one to try it.",
    ),
  );
  const lane = new Lane("compareRates", list, {
    result({ capacity, rates }) {
      const bound = html(
        "div",
        { class: "rate bound" },
        ...cells("capacity", "the most that any code can carry", capacity, capacity),
      );
      const rows = rates.map((each) => {
        const row = button("", () => choose(each), {
          class: classes({ rate: true, chosen: each.chosen }),
        });
        return fill(row, ...cells(each.name, each.description, each.rate, capacity));
      });
      const focused = list.contains(document.activeElement);
      fill(list, bound, ...rows);
      if (focused) rows[rates.findIndex(({ chosen }) => chosen)].focus({ preventScroll: true });
    },
    problem: () => fill(list),
  });
  let shown = "";
  return {
    element,
    show(subject) {
      if (shown !== JSON.stringify(subject)) lane.ask(subject);
      shown = JSON.stringify(subject);
    },
  };
}

export function share(rate: number, capacity: number): string {
  return `${((100 * rate) / capacity).toFixed(1)}%`;
}

function cells(name: string, description: string, rate: number, capacity: number): HTMLElement[] {
  return [
    html("span", {}, html("b", {}, name), " ", html("small", {}, description)),
    html("span", { class: "bar" }, html("span", { style: `width: ${share(rate, capacity)}` })),
    html("span", { class: "number" }, rate.toPrecision(4)),
    html("span", { class: "number" }, share(rate, capacity)),
  ];
}
