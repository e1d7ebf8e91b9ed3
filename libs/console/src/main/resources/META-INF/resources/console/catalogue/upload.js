/** The controls that make a catalogue of the user's files. */
import { uploadCatalogue } from "../analysis-api.js";
import { button, fill, h } from "../ui/dom.js";
import { dropZone, field, fields, numberInput } from "../ui/forms.js";
import { kept } from "../ui/kept.js";
import { row, stack } from "../ui/layout.js";
import { failure, loading } from "../ui/states.js";
import { messageOf, relabelled } from "../ui/messages.js";

const MOST_FILES = 32;
const MOST_NAME_CHARS = 200;
const SKIP_BAD = "Set damaged records aside";
const EPOCH = "Epoch, for a table that has none";

/** Each one's name in the query, its label, and its type. */
const OPTIONS = /** @type {const} */ ([
  ["minAltitudeKm", "Least altitude, km", "number"],
  ["maxAltitudeKm", "Greatest altitude, km", "number"],
  ["minInclinationDeg", "Least inclination, °", "number"],
  ["maxInclinationDeg", "Greatest inclination, °", "number"],
  ["minEccentricity", "Least eccentricity", "number"],
  ["maxEccentricity", "Greatest eccentricity", "number"],
  ["nameContains", "Name contains", "text"],
  ["nameExcludes", "Name does not contain", "text"],
  ["ids", "Only these ids (1,2,…)", "text"],
  ["excludeIds", "Not these ids", "text"],
  ["epoch", EPOCH, "date"],
]);

const LABELS = new Map([
  ["excludeIds", "Not these ids"],
  ["--skip-bad", SKIP_BAD],
  ["--epoch", EPOCH],
]);

/** @typedef {{files: string, details: Api.CatalogueDetails}} Upload */

/** The server keeps only the account of the first files that gave these objects. */
export const lastUpload = kept("upload", /** @type {Partial<Upload>} */ ({}));

/** A drop zone, and the files that wait in it. @param {{label: string, hint: string, multiple?: boolean}} options @param {() => void} onChange */
function tray(options, onChange) {
  /** @type {Map<string, File>} */
  const waiting = new Map();
  let wereRefused = false;
  const list = h("ul", { class: "tray" });
  /** @param {string} name */
  function item(name) {
    const remove = button("Remove", () => waiting.delete(name) && draw(), "plain");
    remove.ariaLabel = `Remove ${name}`;
    return h("li", {}, h("span", {}, name), remove);
  }
  const draw = () => {
    fill(list, [...waiting.keys()].map(item));
    onChange();
  };
  const zone = dropZone(options, (files) => {
    if (!options.multiple) waiting.clear();
    // Each download from a site may have the same name, so only a file that mends a refused one replaces it.
    for (const file of files) {
      let name = file.name;
      for (let copy = 2; waiting.has(name) && !wereRefused; copy++) name = `${file.name} (${copy})`;
      waiting.set(name, new File([file], name));
    }
    wereRefused = false;
    draw();
  });
  const clear = () => {
    waiting.clear();
    draw();
  };
  return {
    element: stack(zone, list),
    files: () => [...waiting.values()],
    clear,
    noteRefusal: () => (wereRefused = true),
  };
}

/** It is no form, so that it may stand inside one. @param {(upload: Upload) => unknown} onAdded */
export function catalogueUpload(onAdded) {
  const outcome = stack();
  const forgetRefusal = () => outcome.querySelector("[role=alert]")?.remove();
  const orbits = tray(
    {
      label: "Drop catalogue files here, or choose them",
      hint: "TLE, OMM or tables of elements. Of several sets of one object, the newest counts",
      multiple: true,
    },
    forgetRefusal,
  );
  const table = tray(
    {
      label: "Drop an objects table here, if you have one",
      hint: "A CSV file of masses, areas, values or stays, by id",
    },
    forgetRefusal,
  );
  const options = OPTIONS.map(([name, label, type]) => ({
    name,
    label,
    input: type === "number" ? numberInput(null, { required: false }) : h("input", { type }),
  }));
  const skipBad = h("input", { type: "checkbox" });

  /** @returns {Promise<Upload>} */
  async function upload() {
    const [files, [objects]] = [orbits.files(), table.files()];
    if (files.length === 0) throw new Error("There is no catalogue file yet. Drop one in the first box.");
    if (files.length > MOST_FILES)
      throw new Error(`The limit is ${MOST_FILES} catalogue files. Zip them, or give fewer.`);
    const unread = options.find(({ input }) => input.validity.badInput);
    if (unread) throw new Error(`“${unread.label}” cannot be read. Mend it or clear it.`);
    const names = [...files, ...table.files()]
      .map(({ name }) => name)
      .join(" + ")
      .slice(0, MOST_NAME_CHARS)
      .trim();
    const details = await uploadCatalogue(files, objects, {
      ...Object.fromEntries(options.map(({ name, input }) => [name, input.value.trim()])),
      skipBad: String(skipBad.checked),
      name: names,
    });
    return { files: names, details };
  }

  async function add() {
    if (sender.ariaDisabled) return;
    sender.ariaDisabled = "true";
    fill(outcome, loading("Reading the files"));
    try {
      const added = await upload();
      Object.assign(lastUpload.value, added);
      lastUpload.save();
      [orbits, table].forEach((each) => each.clear());
      await onAdded(added);
      fill(outcome);
    } catch (error) {
      orbits.noteRefusal();
      fill(outcome, failure(relabelled(messageOf(error).replace("--epoch DATE", "--epoch"), LABELS)));
      outcome.scrollIntoView({ block: "nearest" });
    }
    sender.ariaDisabled = null;
  }
  const sender = button("Add the catalogue", add, "primary");
  return {
    element: stack(
      h("div", { class: "halves" }, orbits.element, table.element),
      h(
        "details",
        {},
        h("summary", {}, "Filters and epoch"),
        fields(options.map((each) => field(each.label, each.input))),
      ),
      row(sender, h("label", { class: "row" }, skipBad, SKIP_BAD)),
      outcome,
    ),
    /** The button, while files wait for it. */
    awaited: () => (orbits.files().length + table.files().length > 0 ? sender : null),
  };
}
