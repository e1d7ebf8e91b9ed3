/** The catalogue's table, in which the user says what is to become of each object. */
import { altitudeKm, inclinationDeg, massColumn, objectSearch, traitColumns } from "../catalogue/objects.js";
import { counted, debrisLabel, fixed } from "../format.js";
import { button, fill, h } from "../ui/dom.js";
import { numberInput, select } from "../ui/forms.js";
import { row, stack } from "../ui/layout.js";
import { notice } from "../ui/states.js";
import { number, prose, table, text } from "../ui/table.js";
import { labelOf } from "./words.js";

/** The role of an object that no list of the rules names. */
const FREE = "";

/**
 * @param {Api.RuleKey[]} keys those of the rules' model
 * @param {Api.RuleValues} values changed in place
 * @param {Api.Debris[]} objects
 * @param {() => void} onEdit
 */
export function targetTable(keys, values, objects, onEdit) {
  const lists = keys.filter(({ kind }) => kind === "ids").map(({ name }) => name);
  /** @type {[string, string][]} */
  const roles = [FREE, ...lists].map((role) => [role, role === FREE ? "May remove" : labelOf(role)]);
  const roleById = new Map(lists.flatMap((name) => /** @type {number[]} */ (values[name]).map((id) => [id, name])));
  const ownValues = /** @type {Record<number, number>} */ (values.values_meur);
  const known = new Set(objects.map(({ id }) => id));
  const tally = h("p", { class: "muted", role: "status" });
  const strays = stack();
  let listed = objects;

  /** @param {Api.Debris} debris */
  const roleOf = ({ id }) => roleById.get(id) ?? FREE;

  /** @param {number[]} ids @param {string} role */
  function assign(ids, role) {
    ids.forEach((id) => roleById.set(id, role));
    lists.forEach((name) => (values[name] = [...roleById.keys()].filter((id) => roleById.get(id) === name)));
    summarise();
    onEdit();
  }

  function summarise() {
    tally.textContent = roles
      .map(([role, label]) => `${label}: ${fixed(objects.filter((debris) => roleOf(debris) === role).length)}`)
      .join(" · ");
    const named = [...roleById.keys()].filter((id) => roleById.get(id) !== FREE);
    const unknown = [...new Set([...named, ...Object.keys(ownValues).map(Number)])].filter((id) => !known.has(id));
    const forget = () => {
      unknown.forEach((id) => delete ownValues[id]);
      assign(unknown, FREE);
    };
    const lacking = objects.length > 0 ? " that this catalogue lacks" : "";
    const warning = `These rules name ${counted(unknown.length, "object")}${lacking}, such as ${unknown[0]}.`;
    fill(strays, unknown.length > 0 && notice("warn", warning, button("Take them out of the rules", forget)));
  }

  /** @param {Api.Debris} debris */
  function roleChooser(debris) {
    const chooser = select(roles, roleOf(debris));
    chooser.ariaLabel = `Target ${debrisLabel(debris)}`;
    chooser.addEventListener("change", () => assign([debris.id], chooser.value));
    return chooser;
  }

  /** @param {Api.Debris} debris */
  function valueInput(debris) {
    const input = numberInput(ownValues[debris.id] ?? null, { required: false, min: 0 });
    input.ariaLabel = `Value of ${debrisLabel(debris)}`;
    input.placeholder = values.model === "earth" ? String(debris.valueMeur ?? "") : "";
    input.addEventListener("input", () => {
      if (input.value === "") delete ownValues[debris.id];
      else ownValues[debris.id] = input.valueAsNumber;
      onEdit();
    });
    return input;
  }

  const list = table(
    "Targets",
    [
      text("Id", (debris) => String(debris.id)),
      prose("Name", (debris) => debris.name),
      number("Altitude km", altitudeKm),
      number("i °", inclinationDeg, 2),
      massColumn,
      ...traitColumns(objects),
      { title: "Target", cell: roleChooser, key: roleOf },
      { title: labelOf("values_meur"), cell: valueInput, key: (debris) => ownValues[debris.id], numeric: true },
    ],
    objects,
    { pageSize: 10 },
  );
  const search = objectSearch(objects, (found) => list.restart((listed = found)));
  /** @param {[string, string]} role */
  const forAll = ([role, label]) =>
    button(label, () => {
      assign(
        listed.map(({ id }) => id),
        role,
      );
      list.update();
    });
  summarise();
  const controls = row(search, h("span", { class: "muted pushed" }, "Set all that are found to"), roles.map(forAll));
  controls.tabIndex = -1;
  return {
    element:
      objects.length === 0
        ? strays
        : h("fieldset", { class: "targets" }, h("legend", {}, "Targets"), stack(controls, strays, list.element, tally)),
    /** Where a complaint about any of these keys belongs. */
    controls: new Map([...lists, "values_meur"].map((name) => [name, /** @type {HTMLElement} */ (controls)])),
  };
}
