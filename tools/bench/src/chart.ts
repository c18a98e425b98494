import { formatTime } from "@enumerant/conformance/timing";
import { init } from "echarts";
import { scaleOf } from "./scales.js";
import type { Curve, Direction } from "./scaling.js";

const DIRECTIONS: readonly Direction[] = ["rank", "unrank"];
const WIDTH = 980;
const COLOURS = "1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b e377c2 7f7f7f bcbd22 17becf".split(" ");

/** An SVG of time against n on log scales: defaults as solid lines, the papers' variants dashed. */
export function chartOf(family: string, curves: readonly Curve[]): string {
  const height = Math.max(340, 70 + 22 * curves.length);
  const chart = init(null, null, { renderer: "svg", ssr: true, width: WIDTH, height });
  const times = curves.flatMap(({ rank, unrank }) => [...rank, ...unrank]).map(([, time]) => time);
  const decades = [Math.min(...times), Math.max(...times)].map(Math.log10);
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    color: COLOURS.map((colour) => `#${colour}`),
    title: DIRECTIONS.map((direction, i) => ({
      text: `${direction}: ${family}, ${scaleOf(family).shape}`,
      textStyle: { fontSize: 12 },
      left: 55 + 370 * i,
      top: 8,
    })),
    legend: { orient: "vertical", left: 750, top: 36, itemGap: 8, itemWidth: 30 },
    grid: DIRECTIONS.map((_, i) => ({ left: 60 + 370 * i, width: 295, top: 40, bottom: 45 })),
    xAxis: DIRECTIONS.map((_, gridIndex) => ({
      gridIndex,
      type: "log",
      logBase: 4,
      name: "n",
      nameLocation: "middle",
    })),
    yAxis: DIRECTIONS.map((_, gridIndex) => ({
      gridIndex,
      type: "log",
      min: 10 ** Math.floor(decades[0]),
      max: 10 ** Math.ceil(decades[1]),
      axisLabel: { formatter: formatTime },
    })),
    series: DIRECTIONS.flatMap((direction, i) =>
      curves.map(({ variant, [direction]: data }, index) => ({
        type: "line",
        name: `${variant.order}/${variant.id}`,
        data,
        xAxisIndex: i,
        yAxisIndex: i,
        // Colours repeat after ten curves, so the later ones differ by their marks.
        symbol: index < COLOURS.length ? "circle" : "emptyTriangle",
        symbolSize: 5,
        lineStyle: variant.id === "default" ? { width: 2.5 } : { width: 1.2, type: "dashed" },
      })),
    ),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}
