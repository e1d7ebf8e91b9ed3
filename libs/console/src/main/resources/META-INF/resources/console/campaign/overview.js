/** The charts of a whole campaign. */
import { bars, categoryAxis, labelStyle, legend, line, tag, yAxis } from "../charts/parts.js";
import { date, fixed, toMs } from "../format.js";
import { colour, seriesColour } from "../ui/theme.js";
import { costLines } from "./budgets.js";
import { campaignAxis, missionLabel } from "./missions.js";

/** @typedef {import("./missions.js").Choice} Choice */

/** @param {Api.Campaign} campaign @param {Choice} choice @returns {ChartOption} */
export function legsOption(campaign, choice) {
  const legs = campaign.missions.flatMap((mission, index) => mission.legs.map((leg, order) => ({ leg, index, order })));
  const data = legs.map(({ leg, index, order }) => ({
    value: leg.deltaVMps,
    itemStyle: {
      color: seriesColour(index),
      ...(index === choice.mission && order === choice.leg && { borderColor: colour("text"), borderWidth: 1.5 }),
    },
    tip: [
      `${fixed(leg.deltaVMps, 1)} m/s`,
      `${missionLabel(index)}, leg ${order + 1}: ${leg.fromId} → ${leg.toId}`,
      `${date(leg.departureMjd2000)}, ${fixed(leg.arrivalMjd2000 - leg.departureMjd2000, 1)} days`,
    ],
    pick: () => choice.choose(index, order),
  }));
  /** @param {number} at */
  const isMiddle = (at) => legs[at].order === campaign.missions[legs[at].index].legs.length >> 1;
  return {
    xAxis: {
      ...categoryAxis(legs.map(({ index }) => missionLabel(index))),
      axisLabel: { ...labelStyle(), interval: isMiddle },
    },
    yAxis: { ...yAxis("m/s"), scale: false },
    series: [bars(data, seriesColour(0), { barCategoryGap: "22%" })],
  };
}

/** A GTOC9 mission's mass falls in steps: at each burn, and as each kit is left. @param {Api.Mission} mission */
const massSteps = ({ visits, legs }) =>
  visits.flatMap((visit, order) => [
    [visit.arrivalMjd2000, visit.arrivalMassKg],
    [visit.departureMjd2000, visit.departureMassKg],
    ...(legs[order]?.burns ?? []).map((burn) => [burn.epochMjd2000, burn.massAfterKg]),
  ]);

/** An earth mission's mass, on both sides of each burn and at the end of each phase. @param {Api.Mission} mission */
function massPath({ startMjd2000, launchMassKg, phases, visits }) {
  const path = [[startMjd2000, launchMassKg]];
  let massKg = launchMassKg;
  for (const { phase, objectId, burns, propellantKg, endMjd2000 } of phases) {
    burns.forEach((burn) => path.push([burn.epochMjd2000, burn.massBeforeKg], [burn.epochMjd2000, burn.massAfterKg]));
    const stay = phase === "stay" && visits.find(({ id }) => id === objectId);
    massKg -= propellantKg;
    path.push([endMjd2000, massKg]);
    if (stay) {
      massKg = stay.departureMassKg;
      path.push([endMjd2000, massKg]);
    }
  }
  return path;
}

/**
 * Each servicer's own mass.
 *
 * @param {Api.Campaign} campaign
 * @param {Choice} choice
 * @returns {ChartOption}
 */
export function massOption(campaign, choice) {
  const isEarth = campaign.model === "earth";
  const series = campaign.missions.map((mission, index) => {
    const data = (isEarth ? massPath(mission) : massSteps(mission)).map(([mjd2000, massKg], at) => ({
      value: [toMs(mjd2000), massKg],
      tip: [`${fixed(massKg, 1)} kg`, `${missionLabel(index)}, ${date(mjd2000)}`],
      pick: () => choice.choose(index),
      label: at === 0 ? { ...tag(missionLabel(index)), opacity: 1 } : undefined,
    }));
    return line(data, seriesColour(index), {
      step: isEarth ? false : "end",
      symbol: "circle",
      itemStyle: { opacity: 0 },
      areaStyle: { opacity: index === choice.mission ? 0.2 : 0 },
      labelLayout: { hideOverlap: true },
    });
  });
  return {
    xAxis: campaignAxis(campaign),
    yAxis: { ...yAxis("kg"), min: campaign.dryMassKg, boundaryGap: [0, "5%"] },
    series,
  };
}

/** @param {Api.Campaign} campaign @param {Choice} choice @returns {ChartOption} */
export function costOption(campaign, choice) {
  const { missions } = campaign;
  const lines = costLines(campaign);
  /** @type {BarSeries} */
  const totals = {
    label: {
      ...labelStyle(),
      show: true,
      position: "top",
      formatter: (bar) => fixed(missions[bar.dataIndex].costMeur, 1),
    },
    labelLayout: { hideOverlap: true },
  };
  const series = lines.map(([name, part], layer) =>
    bars(
      missions.map((mission, index) => ({
        value: part(mission),
        tip: [
          `${missionLabel(index)}: ${fixed(mission.costMeur, 2)} MEUR`,
          ...lines.map(([title, each]) => `${title} ${fixed(each(mission), 2)}`),
        ],
        pick: () => choice.choose(index),
      })),
      // One hue in shades, since the other colours stand for missions.
      colour("accent"),
      {
        name,
        stack: "cost",
        barCategoryGap: "35%",
        itemStyle: { opacity: (layer + 1) / lines.length },
        ...(layer === lines.length - 1 && totals),
      },
    ),
  );
  return {
    legend: { ...legend(), itemWidth: 10 },
    xAxis: categoryAxis(missions.map((_, index) => missionLabel(index))),
    yAxis: { ...yAxis("MEUR"), scale: false, boundaryGap: [0, "8%"] },
    series,
  };
}
