/** The rules of a plan or a leg: a preset's or an earlier plan's, changed in a form or as YAML. The server converts. */
import { remember } from "../address.js";
import { ruleSheets } from "../analysis-api.js";
import { planner, problemOf } from "../api.js";
import { button, fill, h } from "../ui/dom.js";
import { clearComplaints, complain, field } from "../ui/forms.js";
import { kept } from "../ui/kept.js";
import { row, stack } from "../ui/layout.js";
import { failure } from "../ui/states.js";
import { sentence } from "../wording.js";
import { ruleFields } from "./fields.js";
import { ruleLists } from "./lists.js";
import { targetTable } from "./targets.js";
import { yamlEditor } from "./yaml.js";

/** An edit in one form makes the other stale, and so null. @typedef {{text: string | null, values: Api.RuleValues | null}} Sheet */

/** The changes that the user has made to each starting point. @typedef {{base?: string, asText?: boolean, edits: Record<string, Sheet>}} Draft */

/** @typedef {Awaited<ReturnType<typeof import("../views/shared.js").rulesSelect>>} Chooser */

/** @param {string} name */
export const rulesDraft = (name) => kept(name, /** @type {Draft} */ ({ edits: {} }));

/**
 * @param {object} options
 * @param {ReturnType<typeof rulesDraft>} options.draft
 * @param {string} options.label of the choice of a starting point
 * @param {(chosen: string | null, signal: AbortSignal) => Promise<Chooser>} options.choose makes that choice's control
 * @param {Route} options.route whose query may make that choice
 * @param {string} options.catalogue its hash; empty for the objects of a sky
 * @param {Api.Debris[]} options.objects
 * @param {() => void} options.onReplace called when other rules have been loaded, or read from the YAML
 */
export async function rulesEditor({ draft, label, choose, route: { query, signal }, catalogue, objects, onReplace }) {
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
  /** Null while none is loaded. @type {Sheet | null} */
  let sheet = null;
  let model = "";
  /** @type {ReturnType<typeof yamlEditor> | null} */
  let yaml = null;
  /** @type {Map<string, HTMLElement>} */
  let controls = new Map();

  const ofModel = () => keys.filter(({ models }) => models.includes(model));

  function keepChoice() {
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
      const lists = ruleLists(ofModel(), values, objects, onField);
      controls = new Map([...singles.controls, ...lists.controls, ...targets.controls]);
      fill(body, singles.content, lists.element, targets.element);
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
    const { kind, keys: [name = ""] = [], values: { line, cause: own } = {}, detail = "" } = problemOf(error);
    const cause = own ?? detail;
    const [textLine, control] = [line || yaml?.lineOf(name), controls.get(name)];
    if (yaml && textLine) yaml.complainAt(textLine, cause);
    else if (!yaml && control?.isConnected) complain(control, sentence(cause));
    else if (kind === "bad-rules") complain(toggle.parentElement ?? toggle, yaml ? cause : sentence(cause));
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
      if (!blame(error)) complain(toggle.parentElement ?? toggle, /** @type {Error} */ (error).message);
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
  if (!query.has("rules")) await chooser.suit(catalogue);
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
    /** @param {string} hash of another catalogue @param {Api.Debris[]} others its objects */
    async useObjects(hash, others) {
      objects = others;
      if (!(await chooser.suit(hash))) return draw();
      remember({ rules: null });
      return reload();
    },
  };
}
