/** The stored catalogues, and the place to add one. */
import { catalogues } from "../api.js";
import { utc } from "../format.js";
import { button, h, link } from "../ui/dom.js";
import { dropZone, field, fields, numberInput } from "../ui/forms.js";
import { heading, panel } from "../ui/layout.js";
import { empty, slot } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { catalogueName } from "./shared.js";

/** The filters of POST /catalogues: each one's name, its label, and whether it is a number. */
const FILTERS = /** @type {const} */ ([
  ["minAltitudeKm", "Least altitude, km", true],
  ["maxAltitudeKm", "Greatest altitude, km", true],
  ["minInclinationDeg", "Least inclination, °", true],
  ["maxInclinationDeg", "Greatest inclination, °", true],
  ["minEccentricity", "Least eccentricity", true],
  ["maxEccentricity", "Greatest eccentricity", true],
  ["nameContains", "Name contains", false],
  ["nameExcludes", "Name does not contain", false],
  ["ids", "Only these ids (1,2,…)", false],
  ["excludeIds", "Not these ids", false],
]);

/** @param {Api.Catalogue[]} stored */
const catalogueTable = (stored) =>
  table(
    "Catalogues",
    [
      { title: "Name", cell: (each) => link(`#/catalogues/${each.hash}`, catalogueName(each)), key: catalogueName },
      { title: "Hash", cell: (each) => h("code", {}, each.hash.slice(0, 16)) },
      text("Added, UTC", (each) => utc(each.createdAt)),
      number("Objects", (each) => each.size),
    ],
    stored,
  ).element;

/** @type {View} */
export async function cataloguesView({ signal }) {
  const stored = await catalogues.list(signal);
  const outcome = slot();
  const filters = FILTERS.map(([name, label, numeric]) => ({
    name,
    label,
    input: numeric ? numberInput(null, { required: false }) : h("input"),
  }));
  /** @param {string} activity @param {() => Promise<Api.Catalogue>} add */
  const open = (activity, add) =>
    outcome.load(activity, async () => {
      const { hash } = await add();
      if (!signal.aborted) location.hash = `#/catalogues/${hash}`;
      return null;
    });
  /** @param {File[]} files */
  const upload = (files) =>
    open(`Reading ${files[0].name}`, async () => {
      if (files.length > 1) throw new Error("A catalogue is one file. Drop them one at a time.");
      const unread = filters.find(({ input }) => input.validity.badInput);
      if (unread) throw new Error(`“${unread.label}” is not a number. Mend it or clear it.`);
      const given = filters.filter(({ input }) => input.value.trim());
      return catalogues.upload(
        files[0],
        Object.fromEntries(given.map(({ name, input }) => [name, input.value.trim()])),
      );
    });
  return [
    heading(
      "Catalogues",
      null,
      button("Add the built-in catalogue", () => open("Generating", catalogues.addBuiltIn)),
    ),
    panel(
      { title: "Add a catalogue" },
      dropZone({ label: "Drop a catalogue here, or choose a file", hint: "TLE, OMM or a table of elements" }, upload),
      h(
        "details",
        {},
        h("summary", {}, "Filter the next file"),
        fields(filters.map(({ label, input }) => field(label, input))),
      ),
      outcome.element,
    ),
    panel(
      { title: "Stored" },
      stored.length ? catalogueTable(stored) : empty("There is no catalogue yet", "Drop a file above."),
    ),
  ];
}
