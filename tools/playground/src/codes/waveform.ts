import { assign, classes, html } from "../page/dom.js";
import type { Transmission } from "./transmit.js";

export const BITS_DRAWN = 640;

export function bitAt({ bytes }: Transmission["channel"], at: number): number {
  return (bytes[at >>> 3] >> (~at & 7)) & 1;
}

/**
 * The signal as one button for each bit, whose borders draw the trace, so it wraps like text. It is
 * one stop for the Tab key, and arrow keys move within it.
 */
export function waveform(flip: (at: number) => void): {
  element: HTMLElement;
  show(transmission: Transmission): void;
} {
  const cells = Array.from({ length: BITS_DRAWN }, () =>
    html("button", { type: "button", tabindex: -1, hidden: true }),
  );
  const element = html(
    "div",
    { class: "waveform", role: "group", "aria-label": "Channel bits" },
    ...cells,
  );
  let [first, count, cursor] = [0, 0, 0];

  function moveCursor(index: number): void {
    cells[cursor].tabIndex = -1;
    cursor = Math.max(0, Math.min(index, count - 1));
    cells[cursor].tabIndex = 0;
  }

  cells.forEach((cell, index) => {
    cell.onclick = () => {
      moveCursor(index);
      flip(first + index);
    };
  });
  element.onkeydown = (event) => {
    const row = cells.filter(
      (cell) => !cell.hidden && cell.offsetTop === cells[0].offsetTop,
    ).length;
    const steps: Partial<Record<string, number>> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -row,
      ArrowDown: row,
      Home: -count,
      End: count,
    };
    const step = steps[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    moveCursor(cursor + step);
    cells[cursor].focus();
  };

  return {
    element,
    show({ channel, levels, from, starts, flips, reception }) {
      [first, count] = [from, levels.length];
      moveCursor(cursor);
      const repaired = "repairs" in reception ? reception.repairs.map(([start]) => start) : [];
      const flipped = new Set(flips);
      cells.forEach((cell, index) => {
        cell.hidden = index >= count;
        if (cell.hidden) return;
        const at = from + index;
        const word = starts.findLastIndex((start) => start <= at);
        cell.textContent = String(bitAt(channel, at));
        assign(cell, {
          "aria-label": `bit ${at} is ${cell.textContent}`,
          "aria-pressed": String(flipped.has(at)),
          title: `bit ${at}`,
          class: classes({
            high: levels[index] === 1,
            edge: index > 0 && levels[index] !== levels[index - 1],
            start: starts[word] === at,
            shaded: word % 2 === 1,
            refused: "position" in reception && reception.position === starts[word],
            repaired: repaired.includes(starts[word]),
          }),
        });
      });
    },
  };
}
