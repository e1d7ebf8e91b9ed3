/** One flown leg: its burns or its thrust, and its altitude and node over time. */
import { chart } from "../charts/chart.js";
import { dots, legend, line, tag, xAxis, yAxis } from "../charts/parts.js";
import { degrees, fixed, toMs, utc } from "../format.js";
import { grid, panel } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { colour, seriesColour } from "../ui/theme.js";

/** A smaller one would read 0.00. A GTOC9 file has a line at each end of a leg, whether or not it burns there. */
const LEAST_BURN_MPS = 0.005;
/** Leaving an orbit, or joining one, takes several burns within this time. */
const MANOEUVRE_DAYS = 1;

/** @param {Api.Burn[]} burns */
export const realBurns = (burns) => burns.filter((burn) => burn.deltaVMps >= LEAST_BURN_MPS);

/** @param {Api.Leg} leg @param {Api.Burn} burn */
function purpose(leg, { epochMjd2000 }) {
  const [sinceDays, untilDays] = [epochMjd2000 - leg.departureMjd2000, leg.arrivalMjd2000 - epochMjd2000];
  if (Math.min(sinceDays, untilDays) > MANOEUVRE_DAYS) return "mid-course";
  return sinceDays < untilDays ? "departure" : "arrival";
}

/** @param {Api.Leg} leg @param {Api.Phase} [phase] */
function thrustTable(leg, phase) {
  const rows = [
    ["Δv, m/s", fixed(leg.deltaVMps, 2)],
    ...(phase
      ? [
          ["Thrust arcs", fixed(phase.thrustArcs)],
          ["Engine on, days", fixed(phase.thrustDays, 2)],
          ["Drag make-up, m/s", fixed(phase.makeUpMps, 2)],
          ["Propellant, kg", fixed(phase.propellantKg, 2)],
        ]
      : []),
    ["Lowest perigee, km", fixed(leg.lowestAltitudeKm)],
  ];
  return table(
    "Thrust",
    [
      { title: "Electric thrust", cell: ([name]) => name },
      { title: "Value", cell: ([, value]) => value, numeric: true },
    ],
    rows,
  ).element;
}

/** @param {Api.Leg} leg */
function burnTable(leg) {
  const burns = realBurns(leg.burns);
  if (burns.length === 0) return empty("No burn", "The servicer coasts all the way.");
  /** @param {Api.Burn} burn */
  const name = (burn) => `${burns.indexOf(burn) + 1} ${purpose(leg, burn)}`;
  return table(
    "Burns",
    [
      text("Burn", name),
      text("UTC", (burn) => utc(toMs(burn.epochMjd2000))),
      number("Δv", (burn) => burn.deltaVMps, 2),
      number("Radial", (burn) => burn.radialMps, 2),
      number("Along", (burn) => burn.alongTrackMps, 2),
      number("Cross", (burn) => burn.crossTrackMps, 2),
      number("kg after", (burn) => burn.massAfterKg, 1),
    ],
    burns,
  ).element;
}

/** @param {Api.Leg} leg @param {Api.Track} track @param {Content} actions @param {Api.Phase} [phase] the same leg, in an earth mission */
export function legPanels(leg, track, actions, phase) {
  const isElectric = leg.burns.length === 0 && leg.deltaVMps > 0;
  const days = leg.arrivalMjd2000 - leg.departureMjd2000;
  /** @param {number[]} values */
  const overTime = (values) => values.map((value, at) => [track.epochMjd2000[at] - leg.departureMjd2000, value]);
  /** @param {number[]} values @param {string} unit */
  const burnMarks = (values, unit) =>
    dots(
      realBurns(leg.burns).map((burn, index) => {
        const after = track.epochMjd2000.findLastIndex((mjd2000) => mjd2000 <= burn.epochMjd2000);
        return {
          value: [burn.epochMjd2000 - leg.departureMjd2000, values[after]],
          label: tag(String(index + 1)),
          tip: [`Burn ${index + 1}: ${fixed(burn.deltaVMps, 2)} m/s`, `${fixed(values[after], 2)} ${unit} after it`],
        };
      }),
      seriesColour(1),
      { name: "burn", symbol: "diamond", symbolSize: 9, labelLayout: { hideOverlap: true } },
    );
  const daysAxis = () => {
    const axis = xAxis("days after departure");
    return {
      ...axis,
      min: -0.04 * days,
      max: 1.04 * days,
      axisLabel: { ...axis.axisLabel, showMinLabel: false, showMaxLabel: false },
    };
  };
  /** @param {number[]} metres */
  const km = (metres) => metres.map((value) => value / 1000);
  /** @type {LineSeries} */
  const extreme = { name: "highest, lowest", lineStyle: { type: "dashed", width: 1 } };
  const altitude = chart("Altitude over the leg", 230, () => ({
    legend: legend(["mean", "highest, lowest"]),
    xAxis: daysAxis(),
    yAxis: yAxis("km"),
    series: [
      line(overTime(km(track.altitudeM)), seriesColour(0), { name: "mean", itemStyle: { opacity: 0 } }),
      line(overTime(km(track.apocentreAltitudeM)), colour("muted"), { ...extreme, itemStyle: { opacity: 0 } }),
      line(overTime(km(track.pericentreAltitudeM)), colour("muted"), extreme),
      burnMarks(km(track.altitudeM), "km"),
    ],
  }));
  const nodesDeg = track.nodeRad.map(degrees);
  const node = chart("Node over the leg", 230, () => ({
    xAxis: daysAxis(),
    yAxis: yAxis("degrees"),
    series: [line(overTime(nodesDeg), seriesColour(0)), burnMarks(nodesDeg, "°")],
  }));
  const note = `${fixed(leg.deltaVMps, 1)} m/s flown in ${fixed(days, 2)} days${isElectric ? "" : "; burns in m/s"}`;
  return grid(
    panel(
      { title: `Leg ${leg.fromId} → ${leg.toId}`, note, span: 6 },
      isElectric ? thrustTable(leg, phase) : burnTable(leg),
      actions,
    ),
    panel({ title: "Altitude", note: "over each revolution", span: 3 }, altitude),
    panel({ title: "Node", span: 3 }, node),
  );
}
