/** Axes, series and legends in the console's style. */
import { colour } from "../ui/theme.js";

export const labelStyle = () => ({ color: colour("muted"), fontSize: 11, hideOverlap: true });

export const axisStyle = () => ({
  axisLine: { show: false, onZero: false, lineStyle: { color: colour("rule") } },
  axisTick: { show: false },
  axisLabel: labelStyle(),
  nameTextStyle: labelStyle(),
  splitLine: { lineStyle: { color: colour("grid") } },
});

const baseline = () => ({ ...axisStyle(), axisLine: { ...axisStyle().axisLine, show: true } });

/** @param {string} name */
export const yAxis = (name) => ({
  ...axisStyle(),
  type: /** @type {const} */ ("value"),
  scale: true,
  name,
  nameGap: 12,
  nameTextStyle: { ...labelStyle(), align: /** @type {const} */ ("left") },
});

/** @param {string} name */
const titled = (name) => ({ name, nameLocation: /** @type {const} */ ("middle"), nameGap: 24 });

/** @param {string} name */
export const xAxis = (name) => ({
  ...baseline(),
  ...titled(name),
  type: /** @type {const} */ ("value"),
  splitLine: { show: false },
});

/** @param {string[]} data */
export const categoryAxis = (data, name = "") => ({
  ...baseline(),
  ...titled(name),
  type: /** @type {const} */ ("category"),
  data,
});

/** @param {number} [minMs] @param {number} [maxMs] */
export const timeAxis = (minMs, maxMs) => ({
  ...baseline(),
  type: /** @type {const} */ ("time"),
  min: minMs,
  max: maxMs,
  splitLine: { ...axisStyle().splitLine, show: true },
  axisLabel: { ...labelStyle(), formatter: { year: "{yyyy}", month: "{MMM} {yyyy}", day: "{d} {MMM}" } },
});

/** @param {string[]} [names] of the series to list, if not all that have one */
export const legend = (names) => ({
  data: names,
  top: 0,
  right: 8,
  padding: 2,
  itemWidth: 22,
  itemHeight: 9,
  selectedMode: false,
  textStyle: labelStyle(),
});

/** @param {LineSeries["data"]} data @param {string} color @param {LineSeries} more @returns {LineSeries} */
export const line = (data, color, more = {}) => ({
  type: "line",
  data,
  color,
  symbol: "none",
  emphasis: { disabled: true },
  ...more,
  lineStyle: { width: 1.75, ...more.lineStyle },
});

/** @param {ScatterSeries["data"]} data @param {string} color @param {ScatterSeries} more @returns {ScatterSeries} */
export const dots = (data, color, more = {}) => ({
  type: "scatter",
  data,
  color,
  symbolSize: 6,
  z: 4,
  itemStyle: { opacity: 1 },
  ...more,
});

/** @param {BarSeries["data"]} data @param {string} color @param {BarSeries} more @returns {BarSeries} */
export const bars = (data, color, more = {}) => ({ type: "bar", data, color, barMaxWidth: 44, ...more });

/** A label on the data, legible over lines. @param {string} text */
export const tag = (text) => ({
  show: true,
  formatter: () => text,
  position: /** @type {const} */ ("top"),
  color: colour("text"),
  fontSize: 11,
  fontWeight: 600,
  textBorderColor: colour("panel"),
  textBorderWidth: 3,
});

/** Shapes that tell series apart where colour does not. @param {number} index */
export const shape = (index) => ["circle", "rect", "triangle", "diamond"][index % 4];
