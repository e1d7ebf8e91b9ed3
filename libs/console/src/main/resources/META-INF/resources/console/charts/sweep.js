/** One figure of a sweep's campaigns, against the value of the rule that it varies. */
import { fixed } from "../format.js";
import { seriesColour } from "../ui/theme.js";
import { bars, categoryAxis, tag, yAxis } from "./parts.js";

/**
 * @param {string} rule its label
 * @param {{value: string, figure: number | undefined}[]} points
 * @param {{unit: string, digits: number}} scale
 * @param {number} colourIndex
 * @returns {ChartOption}
 */
export const sweepOption = (rule, points, { unit, digits }, colourIndex) => ({
  xAxis: categoryAxis(
    points.map(({ value }) => value),
    rule,
  ),
  yAxis: { ...yAxis(unit), scale: false, minInterval: 10 ** -digits, boundaryGap: [0, "10%"] },
  series: [
    bars(
      points.map(({ value, figure }) => ({
        value: figure ?? null,
        label: tag(fixed(figure, digits)),
        tip: [`${fixed(figure, digits)} ${unit}`, `${rule}: ${value}`],
      })),
      seriesColour(colourIndex),
      { labelLayout: { hideOverlap: true } },
    ),
  ],
});
