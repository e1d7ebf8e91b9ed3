/** The leg explorer: a map of estimates for two objects, any point of which can be flown. */
import { remember, withQuery } from "../address.js";
import { catalogues, legs } from "../api.js";
import { legPanels } from "../campaign/leg.js";
import { chart } from "../charts/chart.js";
import { cellsOf, legMapOption } from "../charts/leg-map.js";
import { date, fixed, toMjd2000 } from "../format.js";
import { button, download, h } from "../ui/dom.js";
import { field, fields, form, numberInput, submit } from "../ui/forms.js";
import { grid, heading, panel, row } from "../ui/layout.js";
import { empty, notice, slot } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { catalogueSelect, noCatalogue, rulesSelect } from "./shared.js";

/** @typedef {import("../charts/leg-map.js").Cell} Cell */
/** @typedef {{catalogue: string, fromId: number, toId: number, rules?: string, plan?: string}} Pair */

const DEPARTURES = 160;
const CHEAPEST = 7;
const SUGGESTED_OBJECTS = 2500;

/** The cheapest cell of each of the cheapest departures. @param {Cell[]} cells */
function cheapest(cells) {
  /** @type {Map<number, Cell>} */
  const best = new Map();
  for (const cell of cells.toSorted((a, b) => a.estimateMps - b.estimateMps)) {
    if (best.size < CHEAPEST && !best.has(cell.column)) best.set(cell.column, cell);
  }
  return [...best.values()];
}

/**
 * @param {Pair} pair
 * @param {number} departureMjd2000
 * @param {number} days
 * @param {number} slackDays
 * @param {Cell} [cell]
 */
async function flight(pair, departureMjd2000, days, slackDays, cell) {
  const answer = await legs.fly({ ...pair, departureMjd2000, arrivalMjd2000: departureMjd2000 + days, slackDays });
  if (!answer.flown) return notice("warn", `This leg cannot be flown: ${answer.reason}`);
  const name = answer.mission.startsWith("{") ? "mission-01.json" : "mission-01.txt";
  const file = download(`data:text/plain,${encodeURIComponent(answer.mission)}`, name, "↓ mission file");
  const estimate = cell && h("span", { class: "muted" }, `The estimate was ${fixed(cell.estimateMps, 1)} m/s`);
  return legPanels(answer.leg, answer.track, row(file, estimate));
}

/** @param {Pair} pair @param {Api.LegMap} map @param {Route} route */
function explorer(pair, map, { query }) {
  const cells = cellsOf(map);
  if (cells.length === 0) return empty("No transfer joins these two on these dates", "Try other objects or dates.");
  const best = cheapest(cells);
  const departure = numberInput(query.get("depart") ?? best[0].departureMjd2000.toFixed(3));
  const duration = numberInput(query.get("days") ?? best[0].days.toFixed(3), { min: 0 });
  const slack = numberInput(query.get("slack") ?? 0.05, { min: 0 });
  const result = slot();
  const chosen = () =>
    cells.find(
      (cell) =>
        Math.abs(cell.departureMjd2000 - departure.valueAsNumber) + Math.abs(cell.days - duration.valueAsNumber) <
        0.002,
    );
  const fly = async () => {
    if (!controls.reportValidity()) return;
    remember({ depart: departure.value, days: duration.value, slack: slack.value });
    picture.redraw();
    await result.load("Flying the leg", () =>
      flight(pair, departure.valueAsNumber, duration.valueAsNumber, slack.valueAsNumber, chosen()),
    );
  };
  /** @param {Cell} cell */
  const pick = (cell) => {
    departure.value = cell.departureMjd2000.toFixed(3);
    duration.value = cell.days.toFixed(3);
    return fly();
  };
  const picture = chart("Estimated Δv over departure date and duration", 380, () =>
    legMapOption(map, cells, chosen(), pick),
  );
  /** @type {HTMLFormElement} */
  const controls = form(
    fly,
    h(
      "div",
      { class: "fields narrow" },
      field("Departure, MJD2000", departure),
      field("Duration, days", duration),
      field("Slack, days", slack),
    ),
    row(submit("Fly this leg")),
  );
  const shortlist = table(
    "Cheapest departures",
    [
      text("Departure", (cell) => date(cell.departureMjd2000)),
      number("Days", (cell) => cell.days, 1),
      number("Estimate m/s", (cell) => cell.estimateMps, 1),
      { title: "Leg", cell: (cell) => button("Fly", () => pick(cell), "plain"), numeric: true },
    ],
    best,
  );
  if (query.has("depart")) fly();
  return [
    grid(
      panel(
        {
          title: `Estimated Δv, ${pair.fromId} → ${pair.toId}`,
          note: "logarithmic scale; a click flies the leg",
          span: 8,
        },
        picture,
      ),
      panel({ title: "Cheapest departures", span: 4 }, shortlist.element, controls),
    ),
    result.element,
  ];
}

/** @type {View} */
export async function legsView(route) {
  const { query, signal } = route;
  const [stored, rules] = await Promise.all([catalogues.list(signal), rulesSelect(query.get("rules"), signal)]);
  if (stored.length === 0) return [heading("Leg explorer"), noCatalogue()];
  const catalogue = catalogueSelect(stored, query.get("catalogue"));
  const objects = await catalogues.objects(catalogue.value, signal);
  const suggestions = objects.slice(0, SUGGESTED_OBJECTS).map(({ id, name }) => h("option", { value: id }, name));
  const [from, to] = ["from", "to"].map((name, index) =>
    h("input", {
      value: query.get(name) ?? objects[index]?.id,
      list: "objects",
      pattern: "\\d+",
      title: "An id",
      required: true,
    }),
  );
  const [start, end] = ["start", "end"].map((name) => h("input", { type: "date", value: query.get(name) }));
  const map = slot();

  /** @param {Route} shown */
  const draw = (shown) => {
    const pair = {
      catalogue: catalogue.value,
      fromId: Number(from.value),
      toId: Number(to.value),
      ...rules.reference(),
    };
    const [startMjd2000, endMjd2000] = [start, end].map(({ value }) => (value ? toMjd2000(value) : null));
    const search = withQuery("", { ...pair, startMjd2000, endMjd2000, departures: DEPARTURES });
    remember({
      catalogue: pair.catalogue,
      rules: rules.element.value,
      from: from.value,
      to: to.value,
      start: start.value,
      end: end.value,
    });
    return map.load("Estimating", async () => explorer(pair, await legs.map(search, signal), shown));
  };
  const redraw = () => {
    remember({ depart: null, days: null, slack: null });
    return draw({ ...route, query: new URLSearchParams() });
  };
  catalogue.addEventListener("change", () => {
    location.hash = withQuery("#/legs", { catalogue: catalogue.value, rules: rules.element.value });
  });
  if (objects.length > 1) draw(route);
  else map.load("Loading", async () => empty("A leg needs two objects", "This catalogue has one."));
  return [
    heading("Leg explorer"),
    panel(
      { title: "Objects and dates", note: "with no dates, the rules' whole window" },
      form(
        redraw,
        fields(
          field("Catalogue", catalogue),
          field("Rules", rules.element),
          field("From", from),
          field("To", to),
          field("First departure", start),
          field("Last departure", end),
          submit("Draw the map"),
        ),
        h("datalist", { id: "objects" }, suggestions),
      ),
    ),
    map.element,
  ];
}
