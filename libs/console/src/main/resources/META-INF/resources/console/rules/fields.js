/** A field for each rule that holds one value. */
import { toMjd2000 } from "../format.js";
import { h } from "../ui/dom.js";
import { field, fields, numberInput, select } from "../ui/forms.js";
import { choiceLabel, hintOf, isSingle, labelOf, rounded, written } from "./words.js";

const GROUPS = {
  goal: "Goal",
  vehicle: "Vehicle",
  calendar: "Dates, UTC",
  disposal: "Disposal",
  costs: "Prices and values",
  flight: "Flight",
  targets: "What may be a target",
};
/** Those that the form shows in another group than the rules file does. @type {Record<string, string>} */
const MOVED = {
  objective: "goal",
  budget_meur: "goal",
  max_launches: "goal",
  risk_horizon_years: "goal",
  solar_activity: "flight",
  removal: "vehicle",
  tow_altitude_km: "vehicle",
  tow_perigee_km: "vehicle",
  handover_days: "vehicle",
};
/** Optional for a real mission, but GTOC9 cannot do without them. */
const IN_GAME = ["kit_mass_kg", "unremoved_cost_meur"];
/** What an earth preset's empty dates stand for. @type {Record<string, string>} */
const UNDATED = { window_start: "If empty, at the catalogue's epoch.", window_end: "If empty, eight years later." };

/** Whether the rule counts for this vehicle. @param {string} name @param {Api.RuleValues} values */
function matters(name, values) {
  if (["duty_cycle", "thrust_in_eclipse", "proximity_isp_s"].includes(name)) return values.thrust_n !== null;
  if (["tow_altitude_km", "tow_perigee_km", "handover_days"].includes(name)) return values.removal === "tow";
  return values.descent !== "unchecked" || !["kit_isp_s", "kit_tank_share"].includes(name);
}

/** @param {Api.RuleKey} key @param {unknown} value @param {boolean} required */
function controlOf(key, value, required) {
  const text = written(key, value);
  if (key.kind === "choice")
    return select(
      [...(required ? [] : [""]), ...key.choices].map((choice) => [choice, choiceLabel(choice) || "by default"]),
      text,
    );
  if (key.kind === "hours") return h("input", { type: "time", value: text, step: text.length > "10:30".length && 1 });
  // The server would give the limits of a share as fractions.
  if (key.kind === "share") return numberInput(text, { required, min: key.name === "duty_cycle" ? 1 : 0, max: 100 });
  if (key.kind !== "epoch") return numberInput(text, { required, step: key.kind === "whole" ? 1 : "any" });
  return typeof value === "number"
    ? h("input", { type: "datetime-local", step: 1, value: text, required })
    : h("input", { type: "date", value: text, required });
}

/** @param {Api.RuleKey} key @param {HTMLInputElement | HTMLSelectElement} control */
function valueIn(key, { type, value }) {
  if (value === "") return key.optional ? null : undefined;
  if (type === "datetime-local") return toMjd2000(`${value}Z`);
  if (type === "time") return value.split(":").reduce((hours, part, place) => hours + Number(part) / 60 ** place, 0);
  if (key.kind === "share") return rounded(Number(value) / 100);
  return type === "number" ? Number(value) : value;
}

/**
 * A value is written only when its field is edited, so the others keep every digit.
 *
 * @param {Api.RuleKey[]} keys those of the rules' model
 * @param {Api.RuleValues} values changed in place
 * @param {() => void} onEdit
 */
export function ruleFields(keys, values, onEdit) {
  const parts = keys
    .filter((key) => isSingle(key) && key.name !== "model")
    .map((key) => {
      const undated = values.model === "earth" && UNDATED[key.name];
      const control = controlOf(
        key,
        values[key.name],
        !undated && !(key.optional && (values.model === "earth" || !IN_GAME.includes(key.name))),
      );
      control.addEventListener("input", () => {
        values[key.name] = valueIn(key, control);
        showWhatMatters();
        onEdit();
      });
      return { key, control, element: field(labelOf(key.name), control, undated || hintOf(key)) };
    });
  const showWhatMatters = () => parts.forEach(({ key, element }) => (element.hidden = !matters(key.name, values)));
  showWhatMatters();
  const groups = Object.entries(GROUPS).map(([group, title]) => {
    const members = parts.filter(({ key }) => (MOVED[key.name] ?? key.group) === group).map(({ element }) => element);
    return members.length > 0 && h("fieldset", {}, h("legend", {}, title), fields(members));
  });
  return { content: groups, controls: new Map(parts.map(({ key, control }) => [key.name, control])) };
}
