/** A campaign's tables and charts, for the console and for the report. */
import { remember } from "../address.js";
import { chart } from "../charts/chart.js";
import { dots, legend, shape } from "../charts/parts.js";
import { skyOption } from "../charts/sky.js";
import { altitudeKm, inclinationDeg } from "../catalogue/objects.js";
import { date, debrisLabel, fixed } from "../format.js";
import { button, fill, h } from "../ui/dom.js";
import { badge, grid, panel, stack } from "../ui/layout.js";
import { empty, slot } from "../ui/states.js";
import { number, pinned, prose, table, text } from "../ui/table.js";
import { seriesColour, swatch } from "../ui/theme.js";
import { basisPanels, headline, leftPanel } from "./answer.js";
import { budgetPanels } from "./budgets.js";
import { disposalPanel } from "./disposal.js";
import { legPanels } from "./leg.js";
import { legsBeforeVisits, missionLabel, visitPoint } from "./missions.js";
import { campaignNodesOption, medianDrift, missionNodesOption } from "./nodes.js";
import { costOption, legsOption, massOption } from "./overview.js";
import { phasePanels } from "./phases.js";
import { choicePanels, gainPanels } from "./risk.js";
import { timeline } from "./timeline.js";

/** @typedef {import("./missions.js").Choice} Choice */

/**
 * @typedef {object} Source
 * @property {boolean} valid
 * @property {string} rules as YAML
 * @property {string} catalogue its name
 * @property {URLSearchParams} query may name the mission and the leg to show, counted from 1
 * @property {(mission: number, leg: number) => Promise<Api.Track>} track
 * @property {import("../charts/sky.js").Place[]} sky the catalogue's objects
 * @property {Api.Band[]} [bands]
 * @property {boolean} [tablesFirst] as a proposal wants them, before the pictures
 * @property {import("./risk.js").Address} [addressOf]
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
      pinned(number("MEUR", (mission) => mission.costMeur, 2)),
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
      prose("To", (leg) => debrisLabel(visits[legs.indexOf(leg) + 1 - legsBeforeVisits(mission)])),
      text("Departure", (leg) => date(leg.departureMjd2000)),
      number("Days", (leg) => leg.arrivalMjd2000 - leg.departureMjd2000, 2),
      pinned(number("Δv m/s", (leg) => leg.deltaVMps, 1)),
    ],
    legs,
    { pageSize: 12, isCurrent: (leg) => leg === legs[choice.leg] },
  );
  const label = missionLabel(choice.mission);
  const nodes = chart(`The path of ${label} through its debris`, 300, () => missionNodesOption(mission, choice));
  const drift = `from that of ${debrisLabel(visits[0])} on arrival, less a drift of ${fixed(medianDrift(visits), 3)}°/day`;
  return {
    element: [
      mission.phases.length > 0 && phasePanels(mission, label),
      grid(
        panel({ title: `${label}: node against time`, note: drift, span: 7 }, nodes),
        panel(
          { title: `${label}: legs`, note: mission.file, span: 5 },
          legs.length
            ? legTable.element
            : empty("No legs", `This mission goes straight to ${debrisLabel(visits[0])}, and visits no other.`),
        ),
      ),
    ],
    update() {
      legTable.update();
      nodes.redraw();
    },
  };
}

/** @param {Api.Campaign} campaign @param {Source} source @param {Choice} choice */
function targetsOption({ missions }, { sky, bands = [] }, choice) {
  const targets = missions.map((mission, index) => {
    const stops = mission.visits.map((visit, order) => ({
      ...visitPoint(mission, index, order, 0, choice),
      value: [inclinationDeg(visit), altitudeKm(visit)],
    }));
    return dots(stops, seriesColour(index), {
      symbol: shape(index),
      symbolSize: 10,
      name: missionLabel(index),
    });
  });
  return { ...skyOption(bands, sky, targets), legend: { ...legend(), itemWidth: 9, type: "scroll", left: 130 } };
}

/** @param {Api.Campaign} campaign @param {Source} source @returns {Content} */
export function dashboard(campaign, source) {
  const { missions } = campaign;
  if (missions.length === 0) {
    return [
      headline(campaign, source.valid),
      leftPanel(campaign),
      empty("There is no mission to draw"),
      basisPanels(campaign, source),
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
  const isEarth = campaign.model === "earth";
  const charts = {
    places: isEarth
      ? chart("The targets among the sky", 260, () => targetsOption(campaign, source, choice))
      : chart("Node against time, with each mission's path", 360, () => campaignNodesOption(campaign, choice)),
    timeline: timeline("Timeline of the missions", campaign, choice),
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
  const timelinePanel = panel(
    {
      title: "Timeline",
      note: isEarth ? "a solid block is a stay, and a thin line a tow" : "a mark is an arrival",
      span: isEarth ? 7 : 5,
    },
    charts.timeline,
  );
  const placesPanel = panel(
    isEarth
      ? {
          title: "Targets among the sky",
          note: `grey is the catalogue${source.bands ? ", and shading the risk" : ""}`,
          span: 5,
        }
      : {
          title: "Node against time",
          note: `less the median drift of ${drift}°/day; a thin line is a debris, until it is removed`,
          span: 7,
        },
    charts.places,
  );
  const pictures = [grid(timelinePanel, placesPanel), gainPanels(campaign, source.addressOf)];
  const tables = [budgetPanels(campaign), disposalPanel(campaign)];
  return [
    headline(campaign, source.valid),
    source.tablesFirst ? [tables, pictures] : [pictures, tables],
    choicePanels(campaign),
    leftPanel(campaign),
    grid(
      panel(
        { title: "Δv per leg", span: 7 },
        missions.some(({ legs }) => legs.length > 0)
          ? charts.legs
          : empty("No legs", "Each mission visits one object."),
      ),
      panel({ title: "Cost by mission", span: 5 }, charts.cost),
      panel({ title: "Mass over time", note: "down to the dry mass", span: 7 }, charts.mass),
      panel({ title: "Missions", note: "choose one to see it below", span: 5 }, missionList.element),
    ),
    missionPlace,
    legPlace.element,
    basisPanels(campaign, source),
    source.downloads,
  ];
}
