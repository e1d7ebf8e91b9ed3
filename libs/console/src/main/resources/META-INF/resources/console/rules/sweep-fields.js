/** The choice of one rule to vary, and of its values. */
import { problemOf } from "../api.js";
import { fill, h } from "../ui/dom.js";
import { complain, field, fields } from "../ui/forms.js";
import { choiceLabel, isSingle, labelOf } from "./words.js";

const MOST_VALUES = 100;
/** @type {Record<string, string>} */
const EXAMPLES = { whole: "2, 4, 6", share: "5, 10, 20", epoch: "2028-01-01, 2029-01-01", hours: "06:00, 10:30" };

/** @param {() => Api.RuleKey[]} offered the keys of the present rules */
export function sweepFields(offered) {
  const chooser = h("select");
  const input = h("input");
  const valuesField = field("Values", input, "In the rule's unit, with commas or spaces between them");
  const chosen = () => offered().find(({ name }) => name === chooser.value);

  function follow() {
    const key = chosen();
    valuesField.hidden = !key;
    input.required = Boolean(key);
    input.placeholder = key?.choices.map(choiceLabel).join(", ") || (EXAMPLES[key?.kind ?? ""] ?? "");
  }

  function refresh(wanted = chooser.value) {
    const options = offered()
      .filter((key) => isSingle(key) && key.name !== "model")
      .map(({ name }) => h("option", { value: name, selected: name === wanted }, labelOf(name)));
    fill(chooser, h("option", { value: "" }, "Nothing: one plan"), options);
    follow();
  }

  /** Null for a single plan. */
  function request() {
    const key = chosen();
    if (!key) return null;
    const values = input.value
      .replace(/\s+%/g, "%")
      .split(/[,;\s]+/)
      .filter(Boolean);
    return { key: key.name, values: values.map((value) => (key.kind === "share" ? value.replace(/%?$/, "%") : value)) };
  }

  /** Says at the field what is wrong with the values, if anything is. */
  function check() {
    const values = request()?.values;
    // A comma between digits is part of a number where other marks part the values, or where zeros follow it.
    const text = input.value.trim();
    const unclear =
      values && (/\d,0\d/.test(text) || (/\d,\d/.test(text) && /[;\s]/.test(text))) && !/[:-]\d\d/.test(text);
    if (unclear)
      complain(
        input,
        "A comma here could be part of a number. Write decimals with a point, and thousands with no mark.",
      );
    else if (values && (values.length === 0 || values.length > MOST_VALUES))
      complain(input, `Give from 1 to ${MOST_VALUES} values.`);
    else return true;
    return false;
  }

  /** Shows a refusal of one value at the field, and says whether it was one. @param {unknown} error */
  const blame = (error) =>
    problemOf(error).kind === "bad-sweep-value" && Boolean(complain(input, /** @type {Error} */ (error).message));

  chooser.addEventListener("change", follow);
  return { element: fields(field("Vary", chooser), valuesField), chooser, input, refresh, request, check, blame };
}
