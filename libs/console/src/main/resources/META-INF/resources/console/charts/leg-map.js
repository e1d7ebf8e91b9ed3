/** Estimated Δv over departure date and duration. */
import { date, fixed } from "../format.js";
import { categoryAxis, dots, labelStyle, yAxis } from "./parts.js";

/** Viridis, whose lightness alone gives the order. The cheapest legs are the brightest. */
const COLOURS = ["#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154"];

/** The scale ends this many decades above the cheapest leg: nobody needs to tell the dearer ones apart. */
const DECADES = 1.5;

/** @typedef {{column: number, row: number, departureMjd2000: number, days: number, estimateMps: number}} Cell */

/** The cells that have a transfer which the rules allow. @param {Api.LegMap} map @returns {Cell[]} */
export const cellsOf = (map) =>
  map.estimatedDeltaVMps.flatMap((estimates, column) =>
    estimates.flatMap((estimateMps, row) =>
      estimateMps === null || map.forbiddenBy[column][row] !== null
        ? []
        : [{ column, row, departureMjd2000: map.departuresMjd2000[column], days: map.durationsDays[row], estimateMps }],
    ),
  );

/**
 * @param {Api.LegMap} map
 * @param {Cell[]} cells
 * @param {Cell | undefined} chosen
 * @param {(cell: Cell) => unknown} pick
 * @returns {ChartOption}
 */
export function legMapOption(map, cells, chosen, pick) {
  /** @param {Cell} cell */
  const level = (cell) => Math.log10(Math.max(1, cell.estimateMps));
  const least = cells.reduce((low, cell) => Math.min(low, level(cell)), Infinity);
  const dearest = cells.reduce((high, cell) => Math.max(high, level(cell)), least + 0.01);
  const most = Math.min(dearest, least + DECADES);
  const data = cells.map((cell) => ({
    value: [cell.column, cell.row, Math.min(most, level(cell))],
    tip: [
      `${fixed(cell.estimateMps, 1)} m/s, estimated`,
      `${date(cell.departureMjd2000)}, ${fixed(cell.days, 1)} days`,
    ],
    pick: () => pick(cell),
  }));
  const { name, nameGap, nameTextStyle } = yAxis("duration, days");
  return {
    grid: { left: 44, right: 110, top: 30, bottom: 44 },
    xAxis: categoryAxis(map.departuresMjd2000.map(date), "departure"),
    yAxis: {
      ...categoryAxis(map.durationsDays.map((days) => fixed(days, 1))),
      ...{ name, nameGap, nameTextStyle, nameLocation: "end" },
      axisLabel: { ...labelStyle(), interval: (index) => index % 5 === 4 },
    },
    visualMap: {
      seriesIndex: 0,
      min: least,
      max: most,
      inRange: { color: COLOURS },
      text: [`${most < dearest ? "≥ " : ""}${fixed(10 ** most)} m/s`, `${fixed(10 ** least)} m/s`],
      textStyle: labelStyle(),
      hoverLink: false,
      right: 0,
      top: "middle",
      itemWidth: 12,
      itemHeight: 240,
    },
    series: [
      { type: "heatmap", data, progressive: 0, emphasis: { itemStyle: { borderColor: "#fff", borderWidth: 1 } } },
      dots(chosen ? [[chosen.column, chosen.row]] : [], "#fff", {
        silent: true,
        symbolSize: 11,
        itemStyle: { opacity: 1, borderColor: "#000", borderWidth: 2 },
      }),
    ],
  };
}
