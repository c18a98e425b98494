import uPlot from "uplot";
import { html } from "../page/dom.js";

const HEIGHT = 200;

type Options = Pick<uPlot.Options, "series" | "scales"> & { x: uPlot.Axis; y: uPlot.Axis };

/** A colour of the style sheet, looked up at each draw so that it follows the colour scheme. */
export function colour(name: string): () => string {
  return () => getComputedStyle(document.body).getPropertyValue(`--${name}`);
}

/** A plot that fills the width that it is given. */
export function chart({ x, y, ...options }: Options): {
  element: HTMLElement;
  show(data: uPlot.AlignedData, description: string): void;
} {
  const element = html("div", { class: "chart", role: "img" });
  const lines = { stroke: colour("line"), width: 1 };
  const font = "11px system-ui, sans-serif";
  const axis = {
    stroke: colour("muted"),
    grid: lines,
    ticks: { show: false },
    font,
    labelFont: font,
  };
  const axes = [
    { ...axis, size: 24, labelSize: 16, ...x },
    { ...axis, size: 40, ...y },
  ];
  const still = {
    cursor: { show: false },
    legend: { live: false, show: options.series.length > 2 },
  };
  const plot = new uPlot(
    { width: 300, height: HEIGHT, axes, padding: [8, 12, 0, 0], ...still, ...options },
    [],
    element,
  );
  new ResizeObserver(() => {
    if (element.clientWidth > 0) plot.setSize({ width: element.clientWidth, height: HEIGHT });
  }).observe(element);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => plot.redraw());
  return {
    element,
    show(data, description) {
      element.ariaLabel = description;
      plot.setData(data);
    },
  };
}
