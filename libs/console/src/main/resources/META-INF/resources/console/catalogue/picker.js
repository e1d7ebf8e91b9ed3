/** A field that takes an object's id or its name, and suggests as the user types. */
import { debrisLabel } from "../format.js";
import { fill, h } from "../ui/dom.js";

const SUGGESTED = 50;
let pickerCount = 0;

/** With no objects to choose from, it takes any id. @param {Api.Debris[]} objects @param {number | string} [given] an id */
export function objectPicker(objects, given) {
  const suggestions = h("datalist", { id: `objects-${++pickerCount}` });
  const input = h("input", {
    list: suggestions.id,
    required: true,
    placeholder: "An id or a name",
    autocomplete: "off",
  });
  let chosenId = NaN;

  function resolve() {
    const typed = input.value.trim().toLowerCase();
    const id = Number(/^\d{1,9}(?= ·|$)/.exec(typed)?.[0]);
    const holding = objects.filter((debris) => debrisLabel(debris).toLowerCase().includes(typed));
    const exact = objects.filter((debris) =>
      Number.isNaN(id) ? debris.name.toLowerCase() === typed : debris.id === id,
    );
    const meant = exact.length > 0 || !Number.isNaN(id) ? exact : holding;
    chosenId = objects.length === 0 ? id : meant.length === 1 ? meant[0].id : NaN;
    const fault =
      meant.length > 1
        ? `${meant.length} objects have such a name. Choose one from the list.`
        : "No object of this catalogue has this id or name.";
    input.setCustomValidity(typed && Number.isNaN(chosenId) ? fault : "");
    fill(
      suggestions,
      holding.slice(0, SUGGESTED).map((debris) => h("option", { value: debrisLabel(debris) })),
    );
  }
  input.value = given === undefined ? "" : labelOfId(objects, Number(given));
  input.addEventListener("input", resolve);
  resolve();
  // Nothing inside an input is drawn, and the list then goes wherever the input does.
  input.append(suggestions);
  return { input, id: () => chosenId };
}

/** @param {Api.Debris[]} objects @param {number} id */
export const labelOfId = (objects, id) => debrisLabel(objects.find((debris) => debris.id === id) ?? { id, name: "" });
