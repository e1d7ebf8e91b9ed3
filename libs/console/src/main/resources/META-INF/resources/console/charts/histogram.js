import { brief, counted } from "../format.js";
import { seriesColour } from "../ui/theme.js";
import { chart } from "./chart.js";
import { bars, xAxis, yAxis } from "./parts.js";

const BINS = 70;

/** Bins of a round width. @param {Float64Array} values not empty */
function bin(values) {
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    least = Math.min(least, values[index]);
    most = Math.max(most, values[index]);
  }
  const rough = Math.max((most - least) / BINS, Math.abs(most) * 1e-5, 1e-6);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const width = decade * ([1, 2, 2.5, 5].find((step) => step * decade >= rough) ?? 10);
  const first = Math.floor(least / width);
  const counts = new Uint32Array(Math.floor(most / width) - first + 1);
  for (let index = 0; index < values.length; index++) counts[Math.floor(values[index] / width) - first]++;
  return { start: first * width, width, counts: [...counts] };
}

/** @param {string} label @param {Float64Array} values @param {string} unit @param {string} noun what is counted */
export function histogram(label, values, unit, noun = "object") {
  const { start, width, counts } = bin(values);
  /** @param {number} index */
  const edge = (index) => start + index * width;
  const data = counts.map((count, index) => ({
    value: [edge(index + 0.5), count],
    tip: [counted(count, noun), `${brief(edge(index))} to ${brief(edge(index + 1))} ${unit}`],
  }));
  const x = () => xAxis(unit);
  return chart(`Histogram of ${label}`, 165, () => ({
    xAxis: {
      ...x(),
      min: edge(0),
      max: edge(counts.length),
      splitNumber: 4,
      axisLabel: { ...x().axisLabel, showMinLabel: counts.length < 3, showMaxLabel: counts.length < 3 },
    },
    yAxis: { ...yAxis(`${noun}s`), scale: false, minInterval: 1, splitNumber: 3 },
    series: [bars(data, seriesColour(noun === "object" ? 0 : 1), { barCategoryGap: "12%" })],
  }));
}
