/** The stored catalogues, and the place to add one. */
import { catalogues } from "../api.js";
import { catalogueUpload } from "../catalogue/upload.js";
import { utc } from "../format.js";
import { button, h, link } from "../ui/dom.js";
import { heading, panel } from "../ui/layout.js";
import { empty, slot } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { catalogueName } from "./shared.js";

/** @param {Api.Catalogue[]} stored */
const catalogueTable = (stored) =>
  table(
    "Catalogues",
    [
      {
        title: "Name",
        cell: (each) => link(`#/catalogues/${each.hash}`, catalogueName(each)),
        key: catalogueName,
        prose: true,
      },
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
  /** @param {string} address */
  const open = (address) => void (signal.aborted || (location.hash = `#/catalogues/${address}`));
  const addBuiltIn = () => outcome.load("Generating", async () => open((await catalogues.addBuiltIn()).hash));
  return [
    heading("Catalogues", null, button("Add the built-in catalogue", addBuiltIn)),
    outcome.element,
    panel(
      { title: "Add a catalogue" },
      catalogueUpload(({ details }) => open(`${details.hash}?account=upload`)).element,
    ),
    panel(
      { title: "Stored" },
      stored.length ? catalogueTable(stored) : empty("There is no catalogue yet", "Drop a file above."),
    ),
  ];
}
