/** A campaign's tables and charts, for the console and for the report. */
import { remember } from "../address.js";
import { chart } from "../charts/chart.js";
import { date, debrisLabel, fixed } from "../format.js";
import { button, fill, h } from "../ui/dom.js";
import { badge, grid, panel, stack } from "../ui/layout.js";
import { empty, slot } from "../ui/states.js";
import { number, prose, table, text } from "../ui/table.js";
import { swatch } from "../ui/theme.js";
import { assumptionsPanel, headline, leftPanel, removalsPanel } from "./answer.js";
import { budgetPanels } from "./budgets.js";
import { legPanels } from "./leg.js";
import { missionLabel } from "./missions.js";
import { campaignNodesOption, medianDrift, missionNodesOption } from "./nodes.js";
import { costOption, legsOption, massOption, timelineOption } from "./overview.js";
import { phasePanels } from "./phases.js";

/** @typedef {import("./missions.js").Choice} Choice */

/**
 * @typedef {object} Source
 * @property {boolean} valid
 * @property {string} rules as YAML
 * @property {URLSearchParams} query may name the mission and the leg to show, counted from 1
 * @property {(mission: number, leg: number) => Promise<Api.Track>} track
 * @property {(leg: Api.Leg) => Content} [legActions]
 * @property {Content} [downloads]
 */

/** @param {Api.Mission[]} missions @param {Choice} choice */
function missionTable(missions, choice) {
  /** @param {Api.Mission} mission */
  const name = (mission) => {
    const index = missions.indexOf(mission);
    const chooser = button([swatch(index), missionLabel(index)], () => choice.choose(index), "plain");
    chooser.title = mission.file;
    return [
      chooser,
      mission.fixed && [" ", badge("", "fixed")],
      mission.servicer !== undefined && [" ", badge("", "in orbit")],
    ];
  };
  return table(
    "Missions",
    [
      { title: "Mission", cell: name, key: (mission) => missions.indexOf(mission) },
      text("Start", (mission) => date(mission.startMjd2000)),
      number("Days", (mission) => mission.endMjd2000 - mission.startMjd2000),
      number("Objects", (mission) => mission.visits.length),
      number("Δv m/s", (mission) => mission.deltaVMps),
      number("Start kg", (mission) => mission.launchMassKg),
      number("MEUR", (mission) => mission.costMeur, 2),
    ],
    missions,
    { pageSize: 14, isCurrent: (mission) => mission === missions[choice.mission] },
  );
}

/** @param {Api.Mission} mission @param {Choice} choice */
function missionDetail(mission, choice) {
  const { legs, visits } = mission;
  const legTable = table(
    "Legs",
    [
      {
        title: "Leg",
        cell: (leg) =>
          button(`Leg ${legs.indexOf(leg) + 1}`, () => choice.choose(choice.mission, legs.indexOf(leg)), "plain"),
        key: (leg) => legs.indexOf(leg),
      },
      text("From", (leg) => String(leg.fromId)),
      prose("To", (leg) => debrisLabel(visits[legs.indexOf(leg) + 1])),
      text("Departure", (leg) => date(leg.departureMjd2000)),
      number("Days", (leg) => leg.arrivalMjd2000 - leg.departureMjd2000, 2),
      number("Δv m/s", (leg) => leg.deltaVMps, 1),
    ],
    legs,
    { pageSize: 12, isCurrent: (leg) => leg === legs[choice.leg] },
  );
  const label = missionLabel(choice.mission);
  const nodes = chart(`The path of ${label} through its debris`, 300, () => missionNodesOption(mission, choice));
  const drift = `from that of ${debrisLabel(visits[0])} at the start, less ${fixed(medianDrift(visits), 3)}°/day`;
  return {
    element: [
      mission.phases.length > 0 && phasePanels(mission, label),
      grid(
        panel({ title: `${label}: node against time`, note: drift, span: 7 }, nodes),
        panel(
          { title: `${label}: legs`, note: mission.file, span: 5 },
          legs.length ? legTable.element : empty("No legs", `This mission removes ${debrisLabel(visits[0])} alone.`),
        ),
      ),
    ],
    update() {
      legTable.update();
      nodes.redraw();
    },
  };
}

/** @param {Api.Campaign} campaign @param {Source} source @returns {Content} */
export function dashboard(campaign, source) {
  const { missions } = campaign;
  if (missions.length === 0) {
    return [
      headline(campaign, source.valid),
      leftPanel(campaign),
      empty("There is no mission to draw"),
      assumptionsPanel(campaign, source.rules),
    ];
  }
  /** @param {number} index @param {unknown[]} list */
  const within = (index, list) => Math.max(0, Math.min(list.length - 1, Math.trunc(index) || 0));
  /** @type {Choice} */
  const choice = {
    mission: -1,
    leg: 0,
    choose(mission, leg = 0) {
      show(mission, leg);
      remember({ mission: choice.mission + 1, leg: choice.leg + 1 });
    },
  };
  const charts = {
    nodes: chart("Node against time, with each mission's path", 360, () => campaignNodesOption(campaign, choice)),
    timeline: chart("Timeline of the missions", 250, () => timelineOption(campaign, choice)),
    legs: chart("Δv of each leg", 250, () => legsOption(campaign, choice)),
    mass: chart("Mass over time", 210, () => massOption(campaign, choice)),
    cost: chart("Each mission's cost, in parts", 210, () => costOption(campaign, choice)),
  };
  const missionList = missionTable(missions, choice);
  const missionPlace = stack();
  const legPlace = slot(h("div", { class: "stack leg" }));
  /** @type {ReturnType<typeof missionDetail> | undefined} */
  let detail;

  /** @param {number} wantedMission @param {number} wantedLeg */
  function show(wantedMission, wantedLeg) {
    const index = within(wantedMission, missions);
    const changed = index !== choice.mission;
    choice.mission = index;
    choice.leg = within(wantedLeg, missions[index].legs);
    if (changed) fill(missionPlace, (detail = missionDetail(missions[index], choice)).element);
    else detail?.update();
    missionList.update();
    Object.values(charts).forEach((each) => each.redraw());
    const [order, leg] = [choice.leg, missions[index].legs[choice.leg]];
    const phase = missions[index].phases.find(({ phase, objectId }) => phase === "transfer" && objectId === leg?.toId);
    legPlace.load(
      "Tracing the leg",
      async () => leg && legPanels(leg, await source.track(index, order), source.legActions?.(leg), phase),
    );
  }

  const longest = missions.reduce((best, mission) => (mission.visits.length > best.visits.length ? mission : best));
  show(Number(source.query.get("mission") ?? missions.indexOf(longest) + 1) - 1, Number(source.query.get("leg")) - 1);
  const drift = fixed(medianDrift(missions.flatMap((mission) => mission.visits)), 3);
  return [
    headline(campaign, source.valid),
    leftPanel(campaign),
    removalsPanel(campaign),
    budgetPanels(campaign),
    grid(
      panel(
        {
          title: "Node against time",
          note: `less the median drift of ${drift}°/day; a thin line is a debris, until it is removed`,
          span: 7,
        },
        charts.nodes,
      ),
      panel({ title: "Missions", note: "choose one to see it below", span: 5 }, missionList.element),
      panel({ title: "Timeline", span: 6 }, charts.timeline),
      panel({ title: "Δv per leg", span: 6 }, charts.legs),
      panel({ title: "Mass over time", note: "down to the dry mass", span: 8 }, charts.mass),
      panel({ title: "Cost by mission", span: 4 }, charts.cost),
    ),
    missionPlace,
    legPlace.element,
    assumptionsPanel(campaign, source.rules),
    source.downloads,
  ];
}
