/** The rules that hold a list: servicers in orbit, chosen orders, launch dates, fixed missions and space weather. */
import { ruleSheets } from "../analysis-api.js";
import { labelOfId, objectPicker } from "../catalogue/picker.js";
import { counted, date } from "../format.js";
import { button, fill, h } from "../ui/dom.js";
import { dropZone, field, fields, numberInput } from "../ui/forms.js";
import { row, stack } from "../ui/layout.js";
import { sortOut } from "../views/folder.js";
import { epochMjd2000, labelOf } from "./words.js";

/**
 * @typedef {object} Editing
 * @property {Api.Debris[]} objects
 * @property {any} value the rule's, which an editor changes in place
 * @property {() => void} save
 * @property {() => void} redraw saves too
 */

/** @param {Editing} editing @param {number} index @param {string} noun */
function remover({ value, redraw }, index, noun) {
  const element = button("Remove", () => value.splice(index, 1) && redraw());
  element.ariaLabel = `Remove ${noun} ${index + 1}`;
  return element;
}

/** @param {Editing} editing @param {string} label @param {unknown} item */
const adder = ({ value, redraw }, label, item) => row(button(label, () => value.push(item) && redraw()));

/** @param {Editing} editing @param {string} label @param {HTMLInputElement} input @param {() => unknown} store */
function saving({ save }, label, input, store) {
  input.addEventListener("input", () => {
    store();
    save();
  });
  return field(label, input);
}

/** @param {Editing} editing */
function servicers(editing) {
  /** @type {{at?: number, date?: string | number, propellant_kg?: number, kits: number}[]} */
  const list = editing.value;
  const rows = list.map((servicer, index) => {
    const place = objectPicker(editing.objects, servicer.at);
    const day = h("input", { type: "date", required: true, value: servicer.date && date(epochMjd2000(servicer.date)) });
    const propellant = numberInput(servicer.propellant_kg ?? null, { min: 0 });
    const kits = numberInput(servicer.kits, { min: 0, step: 1 });
    return fields(
      saving(editing, `Servicer ${index + 1} is beside`, place.input, () => (servicer.at = place.id())),
      saving(editing, "Free from", day, () => (servicer.date = day.value)),
      saving(editing, "Propellant left, kg", propellant, () => (servicer.propellant_kg = Number(propellant.value))),
      saving(editing, "Kits left", kits, () => (servicer.kits = Number(kits.value))),
      remover(editing, index, "servicer"),
    );
  });
  return [rows, adder(editing, "Add a servicer", { kits: 0 })];
}

/** @param {Editing} editing */
function sequences(editing) {
  /** @type {(number | null)[][]} */
  const list = editing.value;
  const rows = list.map((ids, index) =>
    fields(
      ids.map((id, stop) => {
        const picker = objectPicker(editing.objects, id ?? undefined);
        return saving(editing, `Order ${index + 1}, stop ${stop + 1}`, picker.input, () => (ids[stop] = picker.id()));
      }),
      button("Add a stop", () => ids.push(null) && editing.redraw()),
      ids.length > 1 && button("Drop the last stop", () => ids.splice(-1) && editing.redraw()),
      remover(editing, index, "order"),
    ),
  );
  return [rows, adder(editing, "Add an order", [null])];
}

/** @param {Editing} editing */
function launchPeriods(editing) {
  /** @type {string[]} */
  const list = editing.value;
  const rows = list.map((period, index) => {
    const [first, last] = [0, 1].map((end) =>
      h("input", { type: "date", required: !end, value: period.split(" to ")[end] }),
    );
    const store = () => (list[index] = [first.value, last.value].filter(Boolean).join(" to "));
    return fields(
      saving(editing, `Launch period ${index + 1}, from`, first, store),
      saving(editing, "Until, if more than a day", last, store),
      remover(editing, index, "launch period"),
    );
  });
  return [rows, adder(editing, "Add a launch period", "")];
}

/** The objects that a mission's file visits, or none if it cannot be read. The server is the judge of it. @param {string} text */
function visitedIds(text) {
  const ids = text.matchAll(text.trimStart().startsWith("{") ? /"object(?:Id)?": *(\d+)/g : /[,;\t] *(\d+)\s*$/gm);
  return [...new Set([...ids].map(([, id]) => Number(id)))];
}

/** @param {Editing} editing */
function missions(editing) {
  /** @type {string[]} */
  const list = editing.value;
  const zone = dropZone(
    {
      label: "Drop missions to keep unchanged",
      hint: "Mission files, or a plan's folder",
      multiple: true,
      folders: true,
    },
    async (files, isFolder) => {
      const texts = await Promise.all(sortOut(files, isFolder).missions.map((file) => file.text()));
      list.push(...texts.filter((text) => !list.includes(text)));
      editing.redraw();
    },
  );
  const rows = list.map((text, index) => {
    const stops = visitedIds(text).map((id) => labelOfId(editing.objects, id));
    return row(h("span", {}, `Mission ${index + 1}: ${stops.join(" → ")}`), remover(editing, index, "fixed mission"));
  });
  return [rows, zone];
}

/** @param {Editing} editing */
function solarMonths({ value, redraw }) {
  const months = Object.keys(value);
  /** @param {object} others */
  function replace(others) {
    months.forEach((month) => delete value[month]);
    Object.assign(value, others);
    redraw();
  }
  const span = `${counted(months.length, "month")}, from ${months[0]} to ${months.at(-1)}`;
  return [
    months.length > 0 &&
      row(
        h("span", {}, span),
        button("Remove the space weather", () => replace({})),
      ),
    dropZone(
      { label: "Drop a table of space weather", hint: "CelesTrak's or CSSI's, such as SW-All.csv" },
      async ([file]) => replace(await ruleSheets.readWeather(file)),
    ),
  ];
}

/** By the kind of the rule. @type {Record<string, (editing: Editing) => Content>} */
const EDITORS = { servicers, sequences, launch_periods: launchPeriods, missions, solar_months: solarMonths };

/**
 * A list that holds anything is open, so that nothing is carried unseen from an earlier plan.
 *
 * @param {Api.RuleKey[]} keys those of the rules' model
 * @param {Api.RuleValues} values changed in place
 * @param {Api.Debris[]} objects
 * @param {() => void} onEdit
 */
export function ruleLists(keys, values, objects, onEdit) {
  const parts = keys
    .filter(({ kind }) => kind in EDITORS)
    .map((key) => {
      const [summary, body, value] = [h("summary"), stack(), values[key.name]];
      const count = () => Object.keys(value ?? []).length;
      function draw() {
        fill(summary, `${labelOf(key.name)}: ${count() || "none"}`);
        fill(body, EDITORS[key.kind]({ objects, value, save: onEdit, redraw }));
      }
      function redraw() {
        onEdit();
        draw();
        body.dispatchEvent(new Event("change", { bubbles: true }));
        /** @type {HTMLElement} */ (body.querySelector("input:invalid") ?? summary).focus();
      }
      draw();
      return { name: key.name, summary, element: h("details", { open: count() > 0 }, summary, body) };
    });
  return {
    element: h("fieldset", {}, h("legend", {}, "What is given"), stack(parts.map(({ element }) => element))),
    controls: new Map(parts.map(({ name, summary }) => [name, summary])),
  };
}
