/** The best objective against running time. Estimates are dashed, and validated ones are solid with a mark on each. */
import { clock, counted, fixed } from "../format.js";
import { seriesColour } from "../ui/theme.js";
import { legend, line, shape, xAxis, yAxis } from "./parts.js";

/** A search's first costs dwarf the rest, so the axis ends this far above its last. */
const HEADROOM = 1.5;

/** @typedef {{label: string, plan: Api.Plan, history: Api.HistoryPoint[]}} Run */

/** @param {Run} run @param {Api.HistoryPoint["kind"]} kind @param {string} color @param {string} symbol */
function series({ label, plan, history }, kind, color, symbol) {
  const points = history.filter((point) => point.kind === kind);
  const data = points.map(({ elapsedSeconds, costMeur, launches, removed }) => ({
    value: [elapsedSeconds, costMeur],
    tip: [
      `${fixed(costMeur, 2)} MEUR, ${kind}`,
      `${counted(launches, "launch", "launches")}, ${removed} removed, at ${clock(elapsedSeconds)}`,
    ],
  }));
  const untilNow = data.slice(-1).map(({ value: [seconds, costMeur] }) => ({
    value: [Math.max(seconds, plan.elapsedSeconds), costMeur],
    symbol: "none",
  }));
  return line([...data, ...untilNow], color, {
    name: `${label} ${kind}`.trim(),
    step: "end",
    ...(kind === "validated"
      ? { symbol, symbolSize: 8, lineStyle: { width: 2.25 }, z: 3 }
      : { symbol: "circle", symbolSize: 10, itemStyle: { opacity: 0 }, lineStyle: { type: "dashed", width: 1.5 } }),
  });
}

/** @param {Run[]} runs @returns {ChartOption} */
export function progressOption(runs) {
  const lastCosts = runs.flatMap(({ plan }) => [plan.estimated?.costMeur ?? 0, plan.validated?.costMeur ?? 0]);
  const ceilingMeur = Math.ceil(HEADROOM * Math.max(...lastCosts));
  const clipped = runs.some(({ history }) => history.some((point) => point.costMeur > ceilingMeur));
  const [x, y] = [xAxis("running time, min:s"), yAxis("objective, MEUR")];
  return {
    legend: legend(),
    xAxis: { ...x, min: 0, minInterval: 1, axisLabel: { ...x.axisLabel, formatter: clock } },
    yAxis: { ...y, max: clipped ? ceilingMeur : undefined, axisLabel: { ...y.axisLabel, showMaxLabel: !clipped } },
    series: runs.flatMap((run, index) => [
      series(run, "estimated", seriesColour(runs.length > 1 ? index : 1), shape(index)),
      series(run, "validated", seriesColour(index), shape(index)),
    ]),
  };
}
