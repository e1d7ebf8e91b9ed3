/** The controls that make a catalogue of the user's files. */
import { uploadCatalogue } from "../analysis-api.js";
import { button, fill, h } from "../ui/dom.js";
import { field, fields } from "../ui/forms.js";
import { kept } from "../ui/kept.js";
import { row, stack } from "../ui/layout.js";
import { failure, loading } from "../ui/states.js";
import { tray } from "../ui/tray.js";
import { filterFields } from "./filters.js";

const MOST_FILES = 32;

/** @typedef {{files: string, details: Api.CatalogueDetails}} Upload */

/** The server keeps only the account of the first files that gave these objects. */
export const lastUpload = kept("upload", /** @type {Partial<Upload>} */ ({}));

/** It is no form, so that it may stand inside one. @param {(upload: Upload) => unknown} onAdded */
export function catalogueUpload(onAdded) {
  const outcome = stack();
  const forgetRefusal = () => outcome.querySelector("[role=alert]")?.remove();
  const orbits = tray(
    {
      label: "Drop catalogue files here, or choose them",
      hint: "TLE, OMM or tables of elements. Of several sets of one object, the newest counts",
    },
    forgetRefusal,
  );
  const table = tray(
    {
      label: "Objects tables: drop any here, or choose them",
      hint: "Masses, areas and statuses, as CSV or .xlsx: your own, SATCAT, GCAT, DISCOS or UCS. A later one counts over an earlier",
    },
    forgetRefusal,
  );
  const filters = filterFields();
  const epoch = h("input", { type: "date" });
  const summary = h("summary");
  const options = h(
    "details",
    {},
    summary,
    stack(filters.element, fields(field("Epoch, for a table that has none", epoch))),
  );
  const summarise = () =>
    fill(
      summary,
      ["Filters and epoch", [filters.words(), epoch.value].filter(Boolean).join(", ")].filter(Boolean).join(": "),
    );
  options.addEventListener("input", summarise);
  summarise();
  const skipBad = h("input", { type: "checkbox" });

  /** @returns {Promise<Upload>} */
  async function upload() {
    const files = orbits.files();
    if (files.length === 0) throw new Error("There is no catalogue file yet. Drop one in the first box.");
    if (files.length > MOST_FILES)
      throw new Error(`The limit is ${MOST_FILES} catalogue files. Zip them, or give fewer.`);
    const query = filters.query([...files, ...table.files()].map(({ name }) => name).join(" + "));
    const details = await uploadCatalogue(files, table.files(), {
      ...query,
      epoch: epoch.value,
      skipBad: String(skipBad.checked),
    });
    return { files: query.name, details };
  }

  async function add() {
    if (sender.ariaDisabled) return;
    sender.ariaDisabled = "true";
    fill(outcome, loading("Reading the files"));
    try {
      const added = await upload();
      Object.assign(lastUpload.value, added);
      lastUpload.save();
      [orbits, table, filters].forEach((each) => each.clear());
      epoch.value = "";
      summarise();
      await onAdded(added);
      fill(outcome);
    } catch (error) {
      [orbits, table].forEach((each) => each.noteRefusal());
      fill(outcome, failure(error));
      outcome.scrollIntoView({ block: "nearest" });
    }
    sender.ariaDisabled = null;
  }
  const sender = button("Add the catalogue", add, "primary");
  return {
    element: stack(
      h("div", { class: "halves" }, orbits.element, table.element),
      options,
      row(sender, h("label", { class: "row" }, skipBad, "Set damaged records aside")),
      outcome,
    ),
    /** The button, while files wait for it. */
    awaited: () => (orbits.files().length + table.files().length > 0 ? sender : null),
  };
}
