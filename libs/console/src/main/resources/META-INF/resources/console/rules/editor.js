/** The rules of a plan or a leg: a preset's or an earlier plan's, changed in a form or as YAML. The server converts. */
import { remember } from "../address.js";
import { ruleSheets } from "../analysis-api.js";
import { planner } from "../api.js";
import { fixed } from "../format.js";
import { button, fill, h } from "../ui/dom.js";
import { clearComplaints, complain, field } from "../ui/forms.js";
import { kept } from "../ui/kept.js";
import { row, stack } from "../ui/layout.js";
import { failure } from "../ui/states.js";
import { capitalised, firstNamed, messageOf } from "../ui/messages.js";
import { ruleFields } from "./fields.js";
import { targetTable } from "./targets.js";
import { epochMjd2000, isSingle, itemsOf, labelOf, withRuleLabels } from "./words.js";
import { yamlEditor } from "./yaml.js";

/** An edit in one form makes the other stale, and so null. @typedef {{text: string | null, values: Api.RuleValues | null}} Sheet */

/** The changes that the user has made to each starting point. @typedef {{base?: string, asText?: boolean, edits: Record<string, Sheet>}} Draft */

/** @typedef {{element: HTMLSelectElement, reference: () => {plan?: string, rules?: string}}} Chooser */

/** Elements that are this much older than GTOC9's window are taken for real ones. */
const REAL_AGE_DAYS = 20 * 365;
const ALWAYS_IN_FORM = ["ids", "values"];

/** @param {string} name */
export const rulesDraft = (name) => kept(name, /** @type {Draft} */ ({ edits: {} }));

/** @param {Api.Preset[]} presets @param {Api.Debris[]} objects */
function usualPreset(presets, objects) {
  const gameMjd2000 = epochMjd2000(presets.find(({ name }) => name === "kessler")?.values.window_start);
  return objects.some((debris) => debris.epochMjd2000 > gameMjd2000 - REAL_AGE_DAYS) ? "kessler" : "chemical";
}

/** @param {Api.RuleKey[]} keys @param {Api.RuleValues} values */
function restNote(keys, values) {
  const rest = keys
    .filter((key) => !isSingle(key) && !ALWAYS_IN_FORM.includes(key.kind))
    .map((key) => `${labelOf(key.name).toLowerCase()} (${fixed(itemsOf(key, values[key.name]).length)})`);
  return h("p", { class: "muted" }, `Set in the YAML: ${rest.join(", ")}.`);
}

/**
 * @param {object} options
 * @param {ReturnType<typeof rulesDraft>} options.draft
 * @param {string} options.label of the choice of a starting point
 * @param {(chosen: string | null, signal: AbortSignal) => Promise<Chooser>} options.choose makes that choice's control
 * @param {Route} options.route whose query may make that choice
 * @param {Api.Debris[]} options.objects
 * @param {() => void} options.onReplace called when other rules have been loaded, or read from the YAML
 */
export async function rulesEditor({ draft, label, choose, route: { query, signal }, objects, onReplace }) {
  const [keys, presets, chooser] = await Promise.all([
    ruleSheets.keys(signal),
    planner.presets(signal),
    choose(query.get("rules") ?? draft.value.base ?? null, signal),
  ]);
  const base = chooser.element;
  const { edits } = draft.value;
  const body = stack();
  const toggle = button("", switchForm);
  const changed = row(h("span", { class: "badge warn" }, "changed"), button("Discard the changes", discard));
  let isChosen = query.has("rules") || draft.value.base !== undefined;
  /** Null while none is loaded. @type {Sheet | null} */
  let sheet = null;
  let model = "";
  /** @type {ReturnType<typeof yamlEditor> | null} */
  let yaml = null;
  /** @type {Map<string, HTMLElement>} */
  let controls = new Map();

  const ofModel = () => keys.filter(({ models }) => models.includes(model));

  function keepChoice() {
    isChosen = true;
    draft.value.base = base.value;
    draft.save();
  }

  /** @param {Sheet} edited */
  function onEdit(edited) {
    edits[base.value] = sheet = edited;
    changed.hidden = false;
    keepChoice();
  }

  function draw() {
    if (!sheet) return;
    const { text, values } = sheet;
    model = String(values?.model ?? model);
    changed.hidden = !edits[base.value];
    yaml = null;
    if (values && !(draft.value.asText && text !== null)) {
      const onField = () => onEdit({ text: null, values });
      const singles = ruleFields(ofModel(), values, onField);
      const targets = targetTable(ofModel(), values, objects, onField);
      controls = new Map([...singles.controls, ...targets.controls]);
      fill(body, singles.content, objects.length > 0 && targets.element, restNote(ofModel(), values));
    } else {
      yaml = yamlEditor(text ?? "", (edited) => onEdit({ text: edited, values: null }));
      fill(body, yaml.element);
    }
    toggle.textContent = yaml ? "Edit as a form" : "Edit as YAML";
  }

  async function load() {
    const wanted = base.value;
    const { plan } = chooser.reference();
    sheet = null;
    fill(body);
    try {
      const preset = presets.find(({ name }) => name === wanted);
      const found =
        edits[wanted] ??
        structuredClone(preset) ??
        (await (plan ? ruleSheets.ofPlan(plan, signal) : ruleSheets.read(wanted)));
      if (wanted === base.value) sheet = found;
      draw();
    } catch (error) {
      fill(body, failure(error, reload));
    }
  }

  const reload = () => load().then(onReplace);

  function discard() {
    delete edits[base.value];
    draft.save();
    return reload();
  }

  /** The rules as a request gives them. */
  function given() {
    const rules = yaml ? sheet?.text : sheet?.values;
    if (rules === null || rules === undefined) throw new Error(`No rules are loaded. Choose some under “${label}”.`);
    return rules;
  }

  /** Shows a refusal beside the line or the field at fault, and says whether there is one. @param {unknown} error */
  function blame(error) {
    const [, place, line, cause] = /^(rules(?: line (\d+))?: )?(.*)$/s.exec(messageOf(error)) ?? [];
    const name =
      firstNamed(
        cause,
        keys.map((key) => key.name).filter((each) => place || each.includes("_")),
      ) ?? "";
    const [textLine, control] = [Number(line) || yaml?.lineOf(name), controls.get(name)];
    if (yaml && textLine) yaml.complainAt(textLine, cause);
    else if (!yaml && control?.isConnected) complain(control, capitalised(withRuleLabels(cause)));
    else if (place) complain(toggle.parentElement ?? toggle, capitalised(yaml ? cause : withRuleLabels(cause)));
    else return false;
    return true;
  }

  async function switchForm() {
    const before = sheet;
    if (!before || ![...body.querySelectorAll("input")].every((input) => input.reportValidity())) return;
    clearComplaints(element);
    try {
      const read = before.text !== null && before.values ? before : await ruleSheets.read(given());
      if (sheet !== before) return;
      Object.assign(before, { text: before.text ?? read.text, values: read.values });
    } catch (error) {
      if (!blame(error)) complain(toggle.parentElement ?? toggle, capitalised(messageOf(error)));
      return;
    }
    draft.value.asText = !yaml;
    draft.save();
    draw();
    onReplace();
  }

  base.addEventListener("change", () => {
    keepChoice();
    remember({ rules: base.value });
    reload();
  });
  const [choice, tools] = [field(label, base), row(toggle, changed)];
  const element = stack(tools, body);
  if (!isChosen) base.value = usualPreset(presets, objects);
  await load();
  return {
    choice,
    element,
    given,
    blame,
    /** The preset or the plan that holds just these rules, if they are unchanged. */
    reference: () => (edits[base.value] ? null : chooser.reference()),
    base: () => base.value,
    /** All of them, until the model is known. */
    keys: () => (model ? ofModel() : keys),
    /** @param {Api.Debris[]} others those of another catalogue */
    useObjects(others) {
      objects = others;
      if (isChosen) return draw();
      base.value = usualPreset(presets, objects);
      return reload();
    },
  };
}
