import type { Constraint } from "@enumerant/core";
import uPlot from "uplot";
import { card, fill, html, note } from "../page/dom.js";
import { chart, colour } from "./chart.js";
import type { Transmission } from "./transmit.js";

// uPlot declares its kinds of scale as an enum that does not exist at run time.
const LOGARITHMIC = 3 as unknown as uPlot.Scale.Distr;
const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((ten) => [ten, 2 * ten, 5 * ten]);
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const wholeAxis: uPlot.Axis = {
  incrs: WHOLE_STEPS,
  values: (_, ticks) => ticks.map((tick) => compact.format(tick)),
};

/** The running sum, the run-length histogram and the spectrum. */
export function chartCards(): { element: HTMLElement; show(transmission: Transmission): void } {
  const trace = { stroke: colour("accent"), width: 1.5, points: { show: false } };
  const sum = chart({
    scales: { x: { time: false } },
    x: { ...wholeAxis, label: "channel bit" },
    y: wholeAxis,
    series: [
      { label: "bit" },
      { ...trace, label: "sum", width: 1.25, fill: colour("accent-soft") },
    ],
  });
  const bars = {
    paths: uPlot.paths.bars?.({ size: [0.75, 48] }),
    width: 0,
    points: { show: false },
  };
  const runs = chart({
    scales: {
      x: {
        time: false,
        range: ({ data: [lengths] }, min, max) => padded(min, max, lengths.length),
      },
      y: { range: (_, __, max) => [0, 1.08 * Math.max(max, 1)] },
    },
    x: { ...wholeAxis, label: "length", space: 32, grid: { show: false } },
    y: wholeAxis,
    series: [
      { label: "length" },
      { ...bars, label: "allowed", fill: colour("accent") },
      { ...bars, label: "forbidden", fill: colour("bad") },
    ],
  });
  const power = chart({
    scales: { x: { time: false, distr: LOGARITHMIC, range: [1e-4, 0.5] } },
    x: {
      label: "cycles per bit",
      splits: () => [1e-4, 1e-3, 0.01, 0.1, 0.5],
      filter: (_, ticks) => ticks,
      values: (_, ticks) => ticks.map(String),
    },
    y: {},
    series: [
      { label: "f" },
      { ...trace, label: "this data" },
      { ...trace, label: "random data", stroke: colour("hue-2") },
    ],
  });
  const parts = [
    { title: "Running sum", plot: sum, caption: note() },
    { title: "Run lengths", plot: runs, caption: note() },
    { title: "Spectrum", plot: power, caption: note() },
  ];
  const cards = parts.map(({ title, plot, caption }) => card(title, plot.element, caption));
  return {
    element: html("div", { class: "charts" }, ...cards),
    show(transmission) {
      const { width, lengths, allowed, forbidden } = transmission.runs;
      const data: uPlot.AlignedData[] = [
        [...transmission.sum],
        [lengths, allowed, forbidden],
        [...transmission.spectrum, transmission.typicalSpectrum[1]],
      ];
      const texts = captions(transmission.constraint, width);
      parts.forEach(({ plot, caption }, i) => {
        plot.show(data[i], texts[i]);
        fill(caption, texts[i]);
      });
    },
  };
}

/** Leaves room for the outer halves of the first and last bars. */
function padded(min: number, max: number, bars: number): uPlot.Range.MinMax {
  const margin = (0.6 * (max - min)) / Math.max(bars - 1, 1);
  return [min - margin, max + margin];
}

function captions({ weight, balanced, d = 0, k }: Constraint, barWidth: number): string[] {
  const bars = barWidth > 1 ? ` A bar holds ${barWidth} lengths.` : "";
  if (weight !== undefined) {
    return [
      "The ones so far, less their mean. An undamaged block adds up to 0.",
      `The zeros between ones.${bars}`,
      "Power in dB, without the mean. Every block has the same weight, so it falls towards DC.",
    ];
  }
  const allowed = k === undefined ? `at least ${d + 1}` : `${d + 1} to ${k + 1}`;
  return [
    `The sum of the levels, as +1 and −1. ${balanced ? "An undamaged block adds up to 0." : "Nothing holds it near 0."}`,
    `Runs of equal levels, which this code keeps ${allowed} long.${bars}`,
    `Power in dB. ${balanced ? "Balance cuts a notch at DC, on the left." : "With no balance there is no notch at DC."}`,
  ];
}
