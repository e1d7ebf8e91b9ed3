/** A whole earth mission, from its start to its disposal: its altitude against time, and its phases. */
import { chart } from "../charts/chart.js";
import { dots, legend, line, tag, timeAxis, yAxis } from "../charts/parts.js";
import { counted, date, debrisLabel, fixed, toMs } from "../format.js";
import { grid, panel } from "../ui/layout.js";
import { number, prose, table, text } from "../ui/table.js";
import { colour, seriesColour } from "../ui/theme.js";
import { realBurns } from "./leg.js";

/** @type {Record<Api.Phase["phase"], string>} */
const ACTIVITIES = {
  launch: "Launch to",
  transfer: "Transfer to",
  stay: "Stay at",
  tow: "Tow of",
  handover: "Hand-over of",
  disposal: "Disposal after",
};

/** @param {Api.Mission} mission @param {Api.Phase} phase */
function activity({ visits }, { phase, objectId }) {
  const object = visits.find(({ id }) => id === objectId) ?? { id: objectId, name: "" };
  return `${ACTIVITIES[phase]} ${debrisLabel(object)}`;
}

/** @param {Api.Phase} phase */
function engine({ thrustArcs, thrustDays, burns }) {
  if (thrustArcs > 0) return `${counted(thrustArcs, "arc")}, ${fixed(thrustDays, 1)} days`;
  const count = realBurns(burns).length;
  return count > 0 ? counted(count, "burn") : "–";
}

/** @param {Api.Mission} mission @returns {ChartOption} */
function altitudeOption(mission) {
  const { epochMjd2000, perigeeKm, apogeeKm } = mission.altitudes;
  /** @param {number[]} values */
  const overTime = (values) => values.map((km, at) => [toMs(epochMjd2000[at]), km]);
  /** On the drawn line, and after any burn at that instant. @param {number} mjd2000 */
  const point = (mjd2000) => {
    const before = Math.max(
      0,
      epochMjd2000.findLastIndex((epoch) => epoch <= mjd2000),
    );
    const after = Math.min(before + 1, epochMjd2000.length - 1);
    const days = epochMjd2000[after] - epochMjd2000[before];
    const share = days > 0 ? (mjd2000 - epochMjd2000[before]) / days : 0;
    return [toMs(mjd2000), perigeeKm[before] + share * (perigeeKm[after] - perigeeKm[before])];
  };
  /** The perigee's line over a span, with a gap after it. @param {Api.Span} span */
  const stretch = ({ startMjd2000, endMjd2000 }) => [
    point(startMjd2000),
    ...overTime(perigeeKm).filter((_, at) => epochMjd2000[at] > startMjd2000 && epochMjd2000[at] <= endMjd2000),
    point(endMjd2000),
    [toMs(endMjd2000), NaN],
  ];
  /** @param {Api.Phase["phase"]} kind */
  const all = (kind) => mission.phases.filter(({ phase }) => phase === kind);
  /** @param {Api.Phase} phase */
  const mark = (phase) => ({
    value: point(phase.startMjd2000),
    tip: [activity(mission, phase), `${date(phase.startMjd2000)} to ${date(phase.endMjd2000)}`],
  });
  const burns = mission.phases.flatMap((phase) =>
    realBurns(phase.burns).map((burn) => ({
      value: point(burn.epochMjd2000),
      tip: [`Burn of ${fixed(burn.deltaVMps, 2)} m/s`, activity(mission, phase), date(burn.epochMjd2000)],
    })),
  );
  const stays = all("stay").map((stay) => ({ ...mark(stay), label: tag(String(stay.objectId)) }));
  const unmarked = { silent: true, itemStyle: { opacity: 0 } };
  const thrust = mission.phases.flatMap((phase) => phase.thrustSpans).flatMap(stretch);
  const series = [
    line(overTime(apogeeKm), colour("muted"), { ...unmarked, name: "apogee", lineStyle: { type: "dashed", width: 1 } }),
    line(overTime(perigeeKm), seriesColour(0), { ...unmarked, name: "perigee" }),
    line(all("tow").flatMap(stretch), seriesColour(2), {
      ...unmarked,
      name: "tow",
      z: 1,
      lineStyle: { width: 11, opacity: 0.35 },
    }),
    line(thrust, seriesColour(1), { ...unmarked, name: "thrust", z: 3, lineStyle: { width: 3.5 } }),
    dots(burns, seriesColour(1), { name: "burn", symbol: "diamond", symbolSize: 7 }),
    dots(stays, colour("text"), { name: "stay", z: 5, symbolSize: 8, labelLayout: { hideOverlap: true } }),
    dots(all("handover").map(mark), seriesColour(3), { name: "hand-over", z: 5, symbol: "triangle", symbolSize: 12 }),
  ];
  const marginDays = 0.02 * (mission.endMjd2000 - mission.startMjd2000);
  return {
    legend: legend(),
    xAxis: timeAxis(toMs(mission.startMjd2000 - marginDays), toMs(mission.endMjd2000 + marginDays)),
    yAxis: { ...yAxis("km"), boundaryGap: ["3%", "8%"] },
    series: series.filter(({ data }) => Array.isArray(data) && data.length > 0),
  };
}

/** @param {Api.Mission} mission @param {string} label */
export const phasePanels = (mission, label) =>
  grid(
    panel(
      { title: `${label}: altitude against time`, note: "of the mean orbit" },
      chart("Altitude over the mission", 280, () => altitudeOption(mission)),
    ),
    panel(
      { title: `${label}: phases`, note: "make-up is the proximity work of a stay, and elsewhere drag" },
      table(
        "Phases",
        [
          text("Start", (phase) => date(phase.startMjd2000)),
          prose("Phase", (phase) => activity(mission, phase)),
          number("Days", (phase) => phase.endMjd2000 - phase.startMjd2000, 1),
          text("Engine", engine),
          number("Δv m/s", (phase) => phase.deltaVMps, 1),
          number("Make-up m/s", (phase) => phase.makeUpMps, 1),
          number("Propellant kg", (phase) => phase.propellantKg, 1),
          number("Towed kg", (phase) => phase.towedKg || null),
          number("Lowest km", (phase) => phase.lowestAltitudeKm),
        ],
        mission.phases,
        { pageSize: 14 },
      ).element,
    ),
  );
