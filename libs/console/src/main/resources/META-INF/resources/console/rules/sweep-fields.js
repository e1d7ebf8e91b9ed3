/** The choice of one rule to vary, and of its values. */
import { fill, h } from "../ui/dom.js";
import { complain, field, fields } from "../ui/forms.js";
import { capitalised, messageOf } from "../ui/messages.js";
import { choiceLabel, isSingle, labelOf, withRuleLabels } from "./words.js";

const MOST_VALUES = 100;
/** @type {Record<string, string>} */
const EXAMPLES = { whole: "2, 4, 6", share: "5, 10, 20", epoch: "2028-01-01, 2029-01-01", hours: "06:00, 10:30" };

/** @param {() => Api.RuleKey[]} offered the keys of the present rules */
export function sweepFields(offered) {
  const chooser = h("select");
  const input = h("input");
  const valuesField = field("Values", input, "In the rule's unit, with a space between them");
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
      .trim()
      .replace(/\s+%/g, "%")
      .split(/,?\s+|;|,$/)
      .filter(Boolean);
    return { key: key.name, values: values.map((value) => (key.kind === "share" ? value.replace(/%?$/, "%") : value)) };
  }

  /** Says at the field what is wrong with the values, if anything is. */
  function check() {
    const values = request()?.values;
    const unclear = values?.find((value) => value.includes(","));
    if (unclear)
      complain(
        input,
        `“${unclear}” could be one value or several. Put spaces between values, and write decimals with a point.`,
      );
    else if (values && (values.length === 0 || values.length > MOST_VALUES))
      complain(input, `Give from 1 to ${MOST_VALUES} values.`);
    else return true;
    return false;
  }

  /** Shows a refusal of one value at the field, and says whether it was one. @param {unknown} error */
  const blame = (error) =>
    /^with the value/i.test(messageOf(error)) &&
    Boolean(complain(input, capitalised(withRuleLabels(messageOf(error)))));

  chooser.addEventListener("change", follow);
  return { element: fields(field("Vary", chooser), valuesField), chooser, input, refresh, request, check, blame };
}
