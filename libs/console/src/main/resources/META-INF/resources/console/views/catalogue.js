/** One catalogue: what was read, the spread of its elements, and its orbits. */
import { catalogues } from "../api.js";
import { filterFields } from "../catalogue/filters.js";
import { altitudeKm, inclinationDeg, massColumn, objectSearch, traitColumns } from "../catalogue/objects.js";
import { reasonTables } from "../catalogue/reasons.js";
import { lastUpload } from "../catalogue/upload.js";
import { histogram } from "../charts/histogram.js";
import { counted, date, DAY_S, degrees, fixed, toMs, utc, wrapped } from "../format.js";
import { confirmThen, deleteButton } from "../ui/confirm.js";
import { button, download, h, link } from "../ui/dom.js";
import { field, form, submit } from "../ui/forms.js";
import { grid, heading, panel, row, sentences, stats } from "../ui/layout.js";
import { empty, notice, slot } from "../ui/states.js";
import { number, prose, table, text } from "../ui/table.js";
import { labelled } from "../wording.js";
import { catalogueName, showAgain } from "./shared.js";

/** Past this many objects, the pairs and the 3D view take an even sample. */
const SAMPLE = 2500;

/** @param {Api.Debris} debris */
const driftDegPerDay = (debris) => degrees(debris.nodeRateRadPerS * DAY_S);

/** How fast the nodes of each pair close or part. @param {Api.Debris[]} objects */
function differentialDrifts(objects) {
  const drifts = Float64Array.from(objects, driftDegPerDay);
  const differences = new Float64Array((drifts.length * (drifts.length - 1)) / 2);
  for (let first = 0, next = 0; first < drifts.length; first++) {
    for (let second = 0; second < first; second++) differences[next++] = Math.abs(drifts[first] - drifts[second]);
  }
  return differences;
}

/** @param {Api.Debris[]} objects @param {Api.Debris[]} sample @param {number} epochMjd2000 */
function histograms(objects, sample, epochMjd2000) {
  /** @param {string} title @param {string} unit @param {(debris: Api.Debris) => number} value @param {string} [note] */
  const of = (title, unit, value, note) =>
    panel({ title, note, span: 4 }, histogram(title, Float64Array.from(objects, value), unit));
  /** @param {Api.Debris} debris @param {number} angleRad @param {number} rateRadPerS */
  const drifted = (debris, angleRad, rateRadPerS) =>
    wrapped(degrees(angleRad + rateRadPerS * DAY_S * (epochMjd2000 - debris.epochMjd2000)));
  const day = date(epochMjd2000);
  return [
    of("Altitude", "km", altitudeKm, "a less the Earth's radius"),
    of("Eccentricity", "e", (debris) => debris.eccentricity),
    of("Inclination", "degrees", inclinationDeg),
    of("Node", "degrees", (debris) => drifted(debris, debris.nodeRad, debris.nodeRateRadPerS), `on ${day}`),
    of("Node drift", "°/day", driftDegPerDay),
    panel(
      { title: "Differential node drift", note: `pairs of ${counted(sample.length, "object")}`, span: 4 },
      sample.length > 1
        ? histogram("differential node drift", differentialDrifts(sample), "°/day", "pair")
        : empty("One object makes no pair"),
    ),
  ];
}

/** A column of the objects table is shown where any object has a value in it. @param {Api.Debris[]} objects */
function objectTable(objects) {
  /** @param {string} title @param {(debris: Api.Debris) => number | null} value @param {number} digits */
  const known = (title, value, digits) =>
    objects.some((each) => value(each) !== null) ? [number(title, value, digits)] : [];
  const list = table(
    "Objects",
    [
      text("Id", (debris) => String(debris.id)),
      prose("Name", (debris) => debris.name),
      ...traitColumns(objects),
      ...(objects.some((debris) => debris.massKg ?? debris.assumedMassKg) ? [massColumn] : []),
      ...known("Area m²", (debris) => debris.areaM2 ?? debris.assumedAreaM2 ?? null, 2).map((column) => ({
        ...column,
        isAssumed: (/** @type {Api.Debris} */ debris) => debris.areaM2 === null && Boolean(debris.assumedAreaM2),
      })),
      text("Epoch, UTC", (debris) => utc(toMs(debris.epochMjd2000))),
      number("a km", (debris) => debris.semiMajorAxisM / 1000, 3),
      number("Altitude km", altitudeKm, 1),
      number("e", (debris) => debris.eccentricity, 6),
      number("i °", inclinationDeg, 4),
      number("Node °", (debris) => degrees(debris.nodeRad), 4),
      number("Arg. of pericentre °", (debris) => degrees(debris.pericentreArgumentRad), 4),
      number("Mean anomaly °", (debris) => degrees(debris.meanAnomalyRad), 4),
      number("Drift °/day", driftDegPerDay, 4),
      ...known("MEUR", (debris) => debris.valueMeur, 2),
      ...known("Stay days", (debris) => debris.stayDays, 1),
    ],
    objects,
    { pageSize: 10 },
  );
  return [row(objectSearch(objects, list.restart)), list.element];
}

/** @param {Api.Catalogue} catalogue */
function filterForm(catalogue) {
  const filters = filterFields();
  async function filter() {
    if (!filters.words()) throw new Error("Set at least one filter.");
    const query = filters.query(catalogueName(catalogue));
    const details = await catalogues.filter(catalogue.hash, query);
    Object.assign(lastUpload.value, { files: query.name, details });
    lastUpload.save();
    location.hash = `#/catalogues/${details.hash}?account=upload`;
  }
  return h(
    "details",
    {},
    h("summary", {}, "Filter these into a new catalogue"),
    form(filter, filters.element, row(submit("Make the catalogue"))),
  );
}

/** @param {Api.Catalogue} catalogue */
function rename(catalogue) {
  const name = h("input", { value: catalogue.name, required: true, maxlength: 200 });
  confirmThen({ question: "Rename the catalogue", consequence: field("Name", name), verb: "Rename it" }, () =>
    catalogues.rename(catalogue.hash, name.value).then(showAgain),
  );
}

/** @type {View} */
export async function catalogueView({ id, query, signal }) {
  const [stored, objects] = await Promise.all([catalogues.get(id, signal), catalogues.objects(id, signal)]);
  const { files, details } = lastUpload.value;
  const uploaded = query.get("account") === "upload" && details?.hash === id ? details : null;
  const catalogue = uploaded ?? stored;
  const stride = Math.ceil(objects.length / SAMPLE);
  const sample = objects.filter((_, index) => index % stride === 0);
  /** @param {(debris: Api.Debris) => number} value */
  const extent = (value) => {
    const sorted = Float64Array.from(objects, value).sort();
    return [sorted[0], sorted[sorted.length - 1]];
  };
  const [, latestMjd2000] = extent((debris) => debris.epochMjd2000);
  const scene = slot(h("div", { class: "contents" }));
  scene.load("Drawing the orbits", async () =>
    (await import("../charts/orbits.js")).orbitScene(sample, latestMjd2000, signal),
  );
  return [
    heading(
      catalogueName(stored),
      `read as ${catalogue.format}`,
      button("Rename", () => rename(stored)),
      deleteButton(
        catalogueName(stored),
        "Its objects go for good. One that a plan or a contest uses is kept.",
        () => catalogues.delete(id),
        "#/catalogues",
      ),
      download(catalogues.fileUrl(id, "named"), "catalogue.csv", "CSV with names"),
      download(catalogues.fileUrl(id, "official"), "debris.csv", "CSV in the official layout"),
      link(`#/legs?catalogue=${id}`, "Explore legs", "button"),
      link(`#/plans/new?catalogue=${id}`, "Plan a campaign", "button primary"),
    ),
    uploaded &&
      files !== stored.name &&
      notice("", `These objects were already stored, as “${stored.name}”. This page tells how ${files} was read.`),
    stats(
      ["Objects", fixed(catalogue.size)],
      ["Set aside", fixed(catalogue.setAside.length)],
      [
        "Altitude",
        extent(altitudeKm)
          .map((km) => fixed(km))
          .join("–"),
        "km",
      ],
      [
        "Inclination",
        `${extent(inclinationDeg)
          .map((angle) => fixed(angle, 1))
          .join("–")}°`,
      ],
      ["Latest epoch", date(latestMjd2000)],
    ),
    catalogue.notes.length > 0 && panel({ title: "How it was read" }, sentences(catalogue.notes.map(labelled))),
    catalogue.setAside.length > 0 && panel({ title: "Set aside" }, reasonTables("Set aside", catalogue.setAside)),
    panel({ title: "Objects", note: "mean elements, each at its own epoch" }, objectTable(objects), filterForm(stored)),
    grid(
      panel(
        {
          title: "Orbits",
          note: `${fixed(sample.length)} drawn; drag or use the arrow keys, and + or − to zoom`,
          span: 4,
        },
        scene.element,
      ),
      h("div", { class: "grid two-thirds" }, histograms(objects, sample, latestMjd2000)),
    ),
  ];
}
