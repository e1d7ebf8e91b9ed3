/** What the money buys: the front, the century with and without the campaign, and how sure the choice is. */
import { chart } from "../charts/chart.js";
import { legend, line, tag, xAxis, yAxis } from "../charts/parts.js";
import { counted, debrisLabel, fixed, percent, rough } from "../format.js";
import { link } from "../ui/dom.js";
import { grid, panel } from "../ui/layout.js";
import { number, prose, table } from "../ui/table.js";
import { colour, seriesColour } from "../ui/theme.js";
import { labelled } from "../wording.js";
import { missionLabel, outcomeOf } from "./missions.js";

/** @typedef {(point: Api.FrontPoint) => string} Address */

/** What the front's height is. @param {Api.Campaign} campaign @returns {[unit: string, gain: (point: Api.FrontPoint) => number]} */
function measure(campaign) {
  const { totalFragmentYears, objective, missions } = campaign;
  if (totalFragmentYears && objective === "risk") {
    return ["% of the risk", (point) => (100 * (point.removedFragmentYears ?? 0)) / totalFragmentYears];
  }
  return objective === "count" || missions.some(({ visits }) => visits.some(({ massKg }) => !massKg))
    ? ["objects", (point) => point.removed]
    : ["tonnes", (point) => point.removedKg / 1000];
}

/** @param {Api.Campaign} campaign @param {Api.FrontPoint[]} front @param {Address} [addressOf] @returns {ChartOption} */
function frontOption(campaign, front, addressOf) {
  const [unit, gain] = measure(campaign);
  const points = front.map((point) => ({
    value: [point.spentMeur, gain(point)],
    label: tag(String(point.launches)),
    tip: [
      counted(point.launches, "launch", "launches"),
      `${rough(gain(point))} ${unit} for ${fixed(point.spentMeur)} MEUR`,
    ],
    pick: () => addressOf && (location.hash = addressOf(point)),
  }));
  return {
    xAxis: xAxis("money spent, MEUR"),
    yAxis: { ...yAxis(unit), scale: false, boundaryGap: [0, "10%"] },
    series: [
      line([{ value: [0, 0], symbol: "none" }, ...points], seriesColour(0), { symbol: "circle", symbolSize: 9 }),
    ],
  };
}

/** @param {Api.Risk} risk @returns {ChartOption} */
function centuryOption({ century }) {
  /** @param {"fragmentsWithout" | "fragmentsWith"} figure */
  const overTime = (figure) =>
    century.map((each) => ({
      value: [each.year, each[figure]],
      tip: [
        `After ${counted(each.year, "year")}`,
        `${fixed(each.fragmentsWithout)} without, ${fixed(each.fragmentsWith)} with`,
      ],
    }));
  /** @type {LineSeries} */
  const hoverable = { symbol: "circle", symbolSize: 10, itemStyle: { opacity: 0 } };
  return {
    legend: legend(),
    xAxis: { ...xAxis("years from the catalogue's date"), max: century.at(-1)?.year },
    yAxis: { ...yAxis(""), scale: false },
    series: [
      line(overTime("fragmentsWithout"), colour("muted"), {
        ...hoverable,
        name: "without",
        lineStyle: { type: "dashed" },
      }),
      line(overTime("fragmentsWith"), seriesColour(0), { ...hoverable, name: "with" }),
    ],
  };
}

/** @param {Api.Campaign} campaign @param {Address} [addressOf] of a point's own campaign, where there is a server to give it */
export function gainPanels(campaign, addressOf) {
  const { front = [], risk, missions } = campaign;
  /** @param {Api.FrontPoint} point */
  const members = (point) =>
    point.missions.map((file) => missionLabel(missions.findIndex((each) => each.file === file))).join(" ");
  const points = table(
    "Front",
    [
      {
        ...number("Launches", (point) => point.launches),
        cell: (point) => (addressOf ? link(addressOf(point), `Open ${point.launches}`) : fixed(point.launches)),
      },
      number("MEUR", (point) => point.spentMeur, 1),
      number(`Objects ${outcomeOf(campaign)}`, (point) => point.removed),
      {
        ...number("Known mass t", (point) => point.removedKg / 1000, 1),
        isAssumed: (point) =>
          missions.some(
            ({ file, visits }) => point.missions.includes(file) && visits.some((visit) => visit.massAssumed),
          ),
      },
      ...(risk ? [number("Fragment-years", (/** @type {Api.FrontPoint} */ point) => point.removedFragmentYears)] : []),
      prose("Missions", members),
    ],
    front,
    { pageSize: 10 },
  );
  const hasFront = front.length > 1;
  const span = hasFront ? (risk ? 3 : 6) : 12;
  return (
    (hasFront || risk) &&
    grid(
      risk &&
        panel(
          { title: "Expected fragments", note: "over 10 cm, with and without the campaign", span },
          chart("Expected fragments with and without the campaign", 230, () => centuryOption(risk)),
        ),
      hasFront && [
        panel(
          { title: "What each launch buys", span },
          chart("What each launch buys", 230, () => frontOption(campaign, front, addressOf)),
        ),
        panel({ title: "Front", note: "each is a valid campaign", span: 6 }, points.element),
      ],
    )
  );
}

/** @param {Api.Campaign} campaign */
export const choicePanels = ({ risk, removed }) =>
  risk &&
  grid(
    panel(
      { title: "High risks that are left", span: 7 },
      table(
        "High risks that are left",
        [
          number("Rank", (each) => each.rank),
          prose("Object", debrisLabel),
          number("Fragment-years", (each) => each.fragmentYears),
          prose("Why it is left", (each) => labelled(each.reason)),
        ],
        risk.left,
        { pageSize: 10 },
      ).element,
    ),
    panel(
      { title: "How sure the choice is", note: "the same objects, under other assumptions", span: 5 },
      table(
        "How sure the choice is",
        [
          prose("Assumption", (each) => each.change),
          number("Fragment-years removed", (each) => each.removedFragmentYears),
          {
            ...number("Share of the best choice", (each) => each.shareOfBest),
            cell: (each) => percent(each.shareOfBest),
          },
          number(`Among the ${removed} riskiest`, (each) => each.stillRiskiest),
        ],
        risk.sensitivity,
      ).element,
    ),
  );
