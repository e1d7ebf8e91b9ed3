/** The leg explorer: a map of estimates for two objects, any point of which can be flown. */
import { remember, withQuery } from "../address.js";
import { legMaps } from "../analysis-api.js";
import { catalogues, legs } from "../api.js";
import { legPanels } from "../campaign/leg.js";
import { objectPicker } from "../catalogue/picker.js";
import { chart } from "../charts/chart.js";
import { cellsOf, legMapOption } from "../charts/leg-map.js";
import { counted, date, fixed, toMjd2000, toMs } from "../format.js";
import { rulesDraft, rulesEditor } from "../rules/editor.js";
import { labelOf } from "../rules/words.js";
import { button, download, fill, h } from "../ui/dom.js";
import { clearComplaints, field, fields, form, numberInput, submit } from "../ui/forms.js";
import { grid, heading, panel, row, stack } from "../ui/layout.js";
import { empty, notice, slot } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { labelled } from "../wording.js";
import { catalogueSelect, noCatalogue, rulesSelect } from "./shared.js";

/** @typedef {import("../charts/leg-map.js").Cell} Cell */

const DEPARTURES = 160;
const CHEAPEST = 10;
/** The fields round a cell's departure and duration by less than this. */
const SAME_CELL_DAYS = 0.002;
const DAYS = { min: "1957-01-01", max: "2199-12-31" };
/** Those that are no rule. @type {Record<string, string>} */
const OBSTACLES = {
  reentry: "An object's re-entry",
  no_transfer: "The time that the engine needs",
  no_target: "An object that is no target",
};
const TOW_NOTE =
  "The estimates include the first object's tow, weighted by its mass. A flown leg is the transfer alone.";

const draft = rulesDraft("legs.rules");

/** As a field of date and time holds it. @param {number} mjd2000 */
const instant = (mjd2000) => new Date(toMs(mjd2000)).toISOString().slice(0, 19);

/** The cheapest cell of each of the cheapest departures. @param {Cell[]} cells */
function cheapest(cells) {
  /** @type {Map<number, Cell>} */
  const best = new Map();
  for (const cell of cells.toSorted((a, b) => a.estimateMps - b.estimateMps)) {
    if (best.size < CHEAPEST && !best.has(cell.column)) best.set(cell.column, cell);
  }
  return [...best.values()];
}

/** What forbids the legs that the map leaves out; empty if nothing does. @param {Api.LegMap} map */
function obstacles(map) {
  const names = map.forbiddenBy.flat().filter((name) => name !== null);
  return [...new Set(names)]
    .map((name) => {
      const count = counted(names.filter((each) => each === name).length, "leg");
      return `${OBSTACLES[name] ?? `“${labelOf(name)}”`} rules out ${count}.`;
    })
    .join(" ");
}

/** @param {string} title @param {Api.LegMap} map @param {Cell[]} cells @param {Content} picture @param {(cell: Cell) => unknown} pick */
function mapPanels(title, map, cells, picture, pick) {
  const ruledOut = obstacles(map);
  if (cells.length === 0) return empty("The rules allow no leg here", ruledOut, "Try other objects, dates or rules.");
  const shortlist = table(
    "Cheapest departures",
    [
      text("Departure", (cell) => date(cell.departureMjd2000)),
      number("Days", (cell) => cell.days, 1),
      number("Estimate m/s", (cell) => cell.estimateMps, 1),
      { title: "Leg", cell: (cell) => button("Fly", () => pick(cell), "plain"), numeric: true },
    ],
    cheapest(cells),
  );
  return grid(
    panel(
      { title, note: "logarithmic scale; a click flies the leg", span: 8 },
      picture,
      map.includesTow && h("p", { class: "muted" }, TOW_NOTE),
      ruledOut && h("p", { class: "muted" }, `Blank cells are forbidden. ${ruledOut}`),
    ),
    panel({ title: "Cheapest departures", span: 4 }, shortlist.element),
  );
}

/** @param {Api.LegAnswer} answer @param {Cell} [cell] */
function flightPanels(answer, cell) {
  if (!answer.flown) return notice("warn", `This leg cannot be flown: ${labelled(answer.reason)}`);
  const name = answer.mission.startsWith("{") ? "mission-01.json" : "mission-01.txt";
  const file = download(`data:text/plain,${encodeURIComponent(answer.mission)}`, name, "↓ mission file");
  const estimate = cell && h("span", { class: "muted" }, `The estimate was ${fixed(cell.estimateMps, 1)} m/s`);
  return legPanels(answer.leg, answer.track, row(file, estimate));
}

/** @param {URLSearchParams} query @param {Api.Debris[]} objects */
function legInputs(query, objects) {
  const [from, to] = ["from", "to"].map((name, index) => objectPicker(objects, query.get(name) ?? objects[index]?.id));
  const [start, end] = ["start", "end"].map((name) => h("input", { type: "date", value: query.get(name), ...DAYS }));
  const given = query.get("depart");
  const depart = h("input", {
    type: "datetime-local",
    step: 1,
    required: true,
    value: Number(given) ? instant(Number(given)) : given,
    min: `${DAYS.min}T00:00`,
    max: `${DAYS.max}T00:00`,
  });
  const days = numberInput(query.get("days"), { min: 0.001, max: 2000 });
  return { from, to, start, end, depart, days, slack: numberInput(query.get("slack") ?? 0.05, { min: 0 }) };
}

/** @type {View} */
export async function legsView(route) {
  const { query, signal } = route;
  const stored = await catalogues.list(signal);
  if (stored.length === 0) return [heading("Leg explorer"), noCatalogue()];
  const catalogue = catalogueSelect(stored, query.get("catalogue"));
  const objects = await catalogues.objects(catalogue.value, signal);
  const rules = await rulesEditor({
    draft,
    label: "Rules",
    choose: rulesSelect,
    route,
    catalogue: catalogue.value,
    objects,
    onReplace: () => followFields(),
  });
  const { from, to, start, end, depart, days, slack } = legInputs(query, objects);
  const [mapSlot, result] = [slot(), stack()];
  /** The map on the screen, and the request that it answers. */
  let shown = { request: "", cells: /** @type {Cell[]} */ ([]), mark() {} };
  let isLegChosen = query.has("depart");
  let flights = 0;

  const pair = () => ({
    catalogue: catalogue.value,
    fromId: from.id(),
    toId: to.id(),
    ...(rules.reference() ?? { rules: rules.given() }),
  });
  const departureMjd2000 = () => toMjd2000(`${depart.value}Z`);
  const chosenCell = () =>
    shown.cells.find(
      (cell) =>
        Math.abs(cell.departureMjd2000 - departureMjd2000()) + Math.abs(cell.days - days.valueAsNumber) <
        SAME_CELL_DAYS,
    );

  /** @param {Cell} cell */
  function enter(cell) {
    depart.value = instant(cell.departureMjd2000);
    days.value = cell.days.toFixed(3);
  }

  /** @param {Cell} cell */
  function pick(cell) {
    enter(cell);
    return fly();
  }

  /** @param {unknown} error @returns {never} */
  function refuse(error) {
    throw rules.blame(error) ? new Error("The rules are refused. Mend them above.") : error;
  }

  /** Draws the map again if its fields have changed, and takes away the leg that was flown under the old ones. */
  function followFields() {
    const broken = [from.input, to.input, start, end, ...rules.element.querySelectorAll("input")].some(
      (input) => !input.validity.valid,
    );
    if (broken || signal.aborted) return;
    const [startMjd2000, endMjd2000] = [start, end].map(({ value }) => (value ? toMjd2000(value) : null));
    const asked = { ...pair(), startMjd2000, endMjd2000, departures: DEPARTURES };
    if (shown.request === JSON.stringify(asked)) return;
    const own = (shown = { request: JSON.stringify(asked), cells: /** @type {Cell[]} */ ([]), mark() {} });
    const reference = rules.reference();
    flights++;
    fill(result);
    clearComplaints(controls);
    remember({
      catalogue: catalogue.value,
      rules: rules.base(),
      from: from.id(),
      to: to.id(),
      start: start.value,
      end: end.value,
    });
    mapSlot.load("Estimating", async () => {
      const answer = reference
        ? legMaps.named({ ...asked, rules: null, ...reference }, signal)
        : legMaps.own(asked, signal);
      const map = await answer.catch((error) => (own === shown ? refuse(error) : Promise.reject(error)));
      const picture = chart("Estimated Δv over departure date and duration", 340, () =>
        legMapOption(map, own.cells, chosenCell(), pick),
      );
      Object.assign(own, { cells: cellsOf(map), mark: picture.redraw });
      if (own === shown && !isLegChosen) cheapest(own.cells).slice(0, 1).forEach(enter);
      return mapPanels(`Estimated Δv, ${asked.fromId} → ${asked.toId}`, map, own.cells, picture, pick);
    });
  }

  async function fly() {
    if (!controls.reportValidity()) return;
    isLegChosen = true;
    followFields();
    remember({ depart: depart.value, days: days.value, slack: slack.value });
    shown.mark();
    const turn = ++flights;
    const flight = slot();
    const leg = {
      ...pair(),
      departureMjd2000: departureMjd2000(),
      arrivalMjd2000: departureMjd2000() + days.valueAsNumber,
      slackDays: slack.valueAsNumber,
    };
    const cell = chosenCell();
    const flown = flight.load("Flying the leg", async () => flightPanels(await legs.fly(leg).catch(refuse), cell));
    fill(result, flight.element);
    result.scrollIntoView({ block: "nearest" });
    await flown;
    if (turn === flights && !controls.querySelector(".complaint")) result.scrollIntoView({ block: "nearest" });
  }

  const controls = form(
    fly,
    fields(
      field("Catalogue", catalogue),
      rules.choice,
      field("From", from.input),
      field("To", to.input),
      field("First departure", start),
      field("Last departure", end),
    ),
    h("details", { open: !rules.reference() }, h("summary", {}, "Change the rules"), rules.element),
    fields(
      field("Departure, UTC", depart),
      field("Duration, days", days),
      field("Slack, days", slack),
      submit("Fly this leg"),
    ),
  );
  [from.input, to.input, start, end, rules.element].forEach((part) => part.addEventListener("change", followFields));
  rules.element.addEventListener(
    "click",
    ({ target }) => target instanceof HTMLButtonElement && target.closest(".targets") && followFields(),
  );
  [depart, days].forEach((input) => input.addEventListener("input", () => (isLegChosen = true)));
  catalogue.addEventListener("change", () => (location.hash = withQuery("#/legs", { catalogue: catalogue.value })));
  if (objects.length < 2)
    mapSlot.load("Loading", async () => empty("A leg needs two objects", "This catalogue has one."));
  else followFields();
  // The view is on the page by the next task, and only then can the leg be scrolled to.
  if (isLegChosen) setTimeout(() => signal.aborted || fly());
  return [
    heading("Leg explorer"),
    panel(
      { title: "Objects, rules and dates", note: "with no first and last departure, the map spans the rules' window" },
      controls,
    ),
    mapSlot.element,
    result,
  ];
}
