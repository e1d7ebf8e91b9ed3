/** Each mission on a row of its own, against time. */
import { chart } from "../charts/chart.js";
import { axisStyle, dots, labelStyle, line, tag } from "../charts/parts.js";
import { toMs } from "../format.js";
import { colour, seriesColour } from "../ui/theme.js";
import { campaignAxis, missionLabel, visitPoint } from "./missions.js";

const ROW_PX = 34;
const AXIS_PX = 40;
const LEAST_PX = 150;

/** @param {Api.Campaign} campaign @param {import("./missions.js").Choice} [choice] @returns {ChartOption} */
function timelineOption(campaign, choice) {
  const series = campaign.missions.flatMap((mission, index) => {
    /** @param {Api.Span[]} spans @param {number} width @param {number} opacity */
    const band = (spans, width, opacity) =>
      line(
        spans.flatMap((span) => [
          [toMs(span.startMjd2000), index],
          [toMs(span.endMjd2000), index],
          [toMs(span.endMjd2000), "-"],
        ]),
        seriesColour(index),
        { silent: true, lineStyle: { width, opacity } },
      );
    const stops = mission.visits.map(({ id }, order) => ({
      ...visitPoint(mission, index, order, index, choice),
      // GTOC9's stops are days apart, so their ids would hide each other.
      label: campaign.model === "earth" ? { ...tag(String(id)), fontWeight: 400, distance: 4 } : undefined,
    }));
    return [
      band([mission], 12, index === choice?.mission ? 0.45 : 0.25),
      band(
        mission.phases.filter(({ phase }) => phase === "tow"),
        4,
        1,
      ),
      band(
        mission.phases.filter(({ phase }) => phase === "stay"),
        12,
        1,
      ),
      dots(stops, seriesColour(index), {
        symbol: "rect",
        symbolSize: [3, 14],
        labelLayout: { hideOverlap: true },
      }),
    ];
  });
  return {
    xAxis: campaignAxis(campaign),
    yAxis: {
      ...axisStyle(),
      type: "category",
      inverse: true,
      data: campaign.missions.map((_, index) => missionLabel(index)),
      axisLabel: { ...labelStyle(), interval: 0, color: colour("text") },
    },
    series,
  };
}

/** @param {string} label @param {Api.Campaign} campaign @param {import("./missions.js").Choice} [choice] */
export const timeline = (label, campaign, choice) =>
  chart(label, Math.max(LEAST_PX, AXIS_PX + ROW_PX * campaign.missions.length), () => timelineOption(campaign, choice));
