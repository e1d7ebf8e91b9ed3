/** The sky by altitude and inclination: where its risk lies, and where some objects stand in it. */
import { fixed, rough } from "../format.js";
import { colour } from "../ui/theme.js";
import { dots, xAxis, yAxis } from "./parts.js";

export const BAND_KM = 50;
const BAND_DEG = 5;
const TOP_KM = 2000;
const DOT_KM = 10;
const DOT_DEG = 0.5;
/** A band with less than this share of the riskiest one's is not drawn, so that the axes span what matters. */
const LEAST_SHARE = 0.002;

/** @typedef {[inclinationDeg: number, altitudeKm: number]} Place */

/** @param {Api.Band[]} bands @returns {import("echarts").CustomSeriesOption} */
function bandSeries(bands) {
  const most = bands.reduce((high, band) => Math.max(high, band.fragmentYears), 0);
  const drawn = bands.filter((band) => band.fragmentYears >= LEAST_SHARE * most);
  return {
    type: "custom",
    z: 1,
    encode: { x: [0, 2], y: [1, 3] },
    data: drawn.map(({ inclinationDeg, altitudeKm, fragmentYears }) => ({
      value: [inclinationDeg, altitudeKm, inclinationDeg + BAND_DEG, altitudeKm + BAND_KM],
      tip: [
        `${rough(fragmentYears)} fragment-years`,
        `${fixed(altitudeKm)} to ${fixed(altitudeKm + BAND_KM)} km, ${inclinationDeg}° to ${inclinationDeg + BAND_DEG}°`,
      ],
    })),
    renderItem({ dataIndex }, api) {
      const [[left, bottom], [right, top]] = [0, 2].map((at) => api.coord([api.value(at), api.value(at + 1)]));
      return {
        type: "rect",
        shape: { x: left, y: top, width: right - left, height: bottom - top },
        style: { fill: colour("bad"), opacity: 0.7 * Math.cbrt(drawn[dataIndex].fragmentYears / most) },
      };
    },
  };
}

/** One dot for each cell of the low orbits: a whole sky's would hide each other. @param {Place[]} places */
const thinned = (places) => [
  ...new Map(
    places
      .filter(([, altitudeKm]) => altitudeKm <= TOP_KM)
      .map((place) => [`${Math.round(place[0] / DOT_DEG)} ${Math.round(place[1] / DOT_KM)}`, place]),
  ).values(),
];

/** @param {Api.Band[]} bands @param {Place[]} others @param {ScatterSeries[]} marked @returns {ChartOption} */
export const skyOption = (bands, others, marked) => ({
  xAxis: { ...xAxis("inclination, °"), scale: true },
  yAxis: yAxis("altitude, km"),
  series: [
    bandSeries(bands),
    dots(thinned(others), colour("muted"), {
      silent: true,
      z: 2,
      symbolSize: 3,
      progressive: 0,
      // A longer series would get a canvas of its own, and a print would show only the top one.
      progressiveThreshold: Infinity,
      itemStyle: { opacity: 0.5 },
    }),
    ...marked,
  ],
});
