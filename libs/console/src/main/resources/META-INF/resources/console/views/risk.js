/** The stored skies, and one sky's objects by their collision risk. */
import { withQuery } from "../address.js";
import { populations } from "../analysis-api.js";
import { filterFields } from "../catalogue/filters.js";
import { massColumn, objectSearch } from "../catalogue/objects.js";
import { chart } from "../charts/chart.js";
import { bars, dots, tag, xAxis, yAxis } from "../charts/parts.js";
import { BAND_KM, skyOption } from "../charts/sky.js";
import { date, debrisLabel, fixed, rough, utc } from "../format.js";
import { deleteButton } from "../ui/confirm.js";
import { fill, h, link } from "../ui/dom.js";
import { field, fields, form, numberInput, select, submit } from "../ui/forms.js";
import { grid, heading, panel, row, sentences, stack, stats } from "../ui/layout.js";
import { empty, loading, notice } from "../ui/states.js";
import { number, pinned, prose, table, text } from "../ui/table.js";
import { colour } from "../ui/theme.js";
import { tray } from "../ui/tray.js";
import { labelled } from "../wording.js";

const LISTED = 1000;
const MARKED = 50;
const LABELLED = 10;

/** @param {AbortSignal} signal */
function skyUpload(signal) {
  const files = tray(
    {
      label: "Drop a sky's folder here, or choose its files",
      hint: "What 'kessler fetch' saves, or your own: elements, a SATCAT and masses. They are told apart by what they hold",
      folders: true,
    },
    () => {},
  );
  const name = h("input", { required: true, maxlength: 100, value: `Sky of ${utc(Date.now()).slice(0, 10)}` });
  const filters = filterFields();
  const busy = stack();
  async function add() {
    if (files.files().length === 0) throw new Error("There is no file yet. Drop a folder in the box.");
    fill(busy, loading("Reading the files"));
    try {
      const { hash } = await populations.add(files.files(), filters.query(name.value));
      if (!signal.aborted) location.hash = `#/risk/${hash}`;
    } catch (error) {
      files.noteRefusal();
      throw error;
    } finally {
      fill(busy);
    }
  }
  return form(
    add,
    files.element,
    h(
      "details",
      {},
      h("summary", {}, "Filters, which choose the targets. Every object stays a partner in collisions"),
      filters.element,
    ),
    h("div", { class: "fields wide" }, field("Name", name), submit("Add the sky")),
    busy,
  );
}

/** @type {View} */
export async function skiesView({ signal }) {
  const stored = await populations.list(signal);
  const list = table(
    "Skies",
    [
      { title: "Name", cell: (sky) => link(`#/risk/${sky.hash}`, sky.name), key: (sky) => sky.name, prose: true },
      text("Added, UTC", (sky) => utc(sky.createdAt)),
      number("Objects", (sky) => sky.size),
      number("With elements", (sky) => sky.objectsWithElements),
      text("Whole sky", (sky) => (sky.wholeSky ? "yes" : "no")),
    ],
    stored,
  );
  return [
    heading(
      "Collision risk",
      "A sky is all that is in orbit. Each object's risk comes from the others that it may hit.",
    ),
    panel({ title: "Add a sky" }, skyUpload(signal)),
    panel(
      { title: "Stored" },
      stored.length > 0 ? list.element : empty("There is no sky yet", "Drop its folder above."),
    ),
  ];
}

/** @param {Api.Band[]} bands @returns {ChartOption} */
function altitudeOption(bands) {
  const data = [...Map.groupBy(bands, (band) => band.altitudeKm)].map(([km, shell]) => {
    const sum = shell.reduce((total, band) => total + band.fragmentYears, 0);
    return {
      value: [km + BAND_KM / 2, sum],
      tip: [`${rough(sum)} fragment-years`, `${fixed(km)} to ${fixed(km + BAND_KM)} km`],
    };
  });
  return {
    xAxis: { ...xAxis("altitude, km"), scale: true },
    yAxis: { ...yAxis("fragment-years"), scale: false },
    series: [bars(data, colour("bad"), { barCategoryGap: "12%", itemStyle: { opacity: 0.7 } })],
  };
}

/** @param {Api.Ranking} ranking */
function bandPanels({ bands, objects }) {
  const riskiest = () =>
    objects.slice(0, MARKED).map((object, index) => ({
      value: [object.inclinationDeg, (object.perigeeKm + object.apogeeKm) / 2],
      label: index < LABELLED ? tag(String(index + 1)) : undefined,
      tip: [`${index + 1}. ${debrisLabel(object)}`, `${rough(object.fragmentYears)} fragment-years`],
    }));
  return grid(
    panel(
      {
        title: "Risk by altitude and inclination",
        note: `stronger shading is more; the dots are the first ${MARKED}`,
        span: 7,
      },
      chart("Risk by altitude and inclination", 320, () =>
        skyOption(bands, [], [dots(riskiest(), colour("text"), { labelLayout: { hideOverlap: true } })]),
      ),
    ),
    panel(
      { title: "Risk by altitude", span: 5 },
      chart("Risk by altitude", 240, () => altitudeOption(bands)),
    ),
  );
}

/** @param {Api.Ranking} ranking */
function rankingPanel({ objects, count }) {
  const ranked = objects.map((object, index) => ({ ...object, rank: index + 1 }));
  /** @param {string} title @param {(object: Api.RankedObject) => number | null} value */
  const figure = (title, value) => ({
    ...number(title, value),
    cell: (/** @type {Api.RankedObject} */ object) => rough(value(object)),
  });
  const list = table(
    "Ranking",
    [
      number("Rank", (object) => object.rank),
      prose("Object", debrisLabel),
      pinned(figure("Fragment-years", (object) => object.fragmentYears)),
      figure("Collisions a year", (object) => object.collisionsPerYear),
      figure("Passes a year", (object) => object.passesPerYear),
      massColumn,
      text(
        "Orbit",
        (object) => `${fixed(object.perigeeKm)} × ${fixed(object.apogeeKm)} km, ${fixed(object.inclinationDeg)}°`,
      ),
      prose("Why", (object) => object.why ?? ""),
    ],
    ranked,
    { pageSize: 15 },
  );
  const note = `the first ${fixed(objects.length)} of ${fixed(count)}; a pass is within 1 km of a dead object`;
  return panel({ title: "Ranking", note }, row(objectSearch(ranked, list.restart)), list.element);
}

/** @type {View} */
export async function riskView({ id, query, signal }) {
  const asked = { horizonYears: query.get("horizon"), solarActivity: query.get("sun"), limit: LISTED };
  const [sky, ranking] = await Promise.all([populations.get(id, signal), populations.risk(id, asked, signal)]);
  const { basis, totalFragmentYears } = ranking;
  const horizon = numberInput(basis.horizonYears, { min: 10, max: 150 });
  const sun = select(
    ["low", "mean", "high"].map((level) => [level, level]),
    basis.solarActivity.toLowerCase(),
  );
  const rankAgain = async () => (location.hash = withQuery(`#/risk/${id}`, { horizon: horizon.value, sun: sun.value }));
  return [
    heading(
      sky.name,
      `on ${date(basis.epochMjd2000)}`,
      deleteButton(
        sky.name,
        "Its ranking goes for good. One that a plan's candidates were chosen from is kept.",
        () => populations.delete(id),
        "#/risk",
      ),
      sky.objectsWithElements > 0 && link(`#/plans/new?sky=${id}`, "Plan a campaign", "button primary"),
    ),
    basis.warnings.map((warning) => notice("warn", labelled(warning))),
    stats(
      totalFragmentYears !== null && ["Risk", rough(totalFragmentYears), "fragment-years"],
      totalFragmentYears !== null && ["Catastrophic collisions", rough(ranking.catastrophicPerYear, 2), "a year"],
      ["Dead objects", fixed(basis.deadObjects)],
      ["Working objects", fixed(basis.workingObjects), "which dodge"],
    ),
    totalFragmentYears !== null && bandPanels(ranking),
    rankingPanel(ranking),
    panel(
      { title: "Assumptions" },
      form(rankAgain, fields(field("Horizon, years", horizon), field("Solar activity", sun), submit("Rank again"))),
      sentences(basis.assumptions.map(labelled)),
    ),
    sky.notes.length > 0 && panel({ title: "How the data were read" }, sentences(sky.notes.map(labelled))),
    basis.sources.length > 0 && panel({ title: "Sources" }, sentences(basis.sources)),
  ];
}
