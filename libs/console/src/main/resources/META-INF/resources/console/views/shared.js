/** What several views show of plans, catalogues and rules. */
import { planner, plans } from "../api.js";
import { clock, counted } from "../format.js";
import { link } from "../ui/dom.js";
import { select } from "../ui/forms.js";
import { badge } from "../ui/layout.js";
import { empty } from "../ui/states.js";

const PLAN_PREFIX = "plan:";

/** @type {Record<Api.Plan["state"], import("../ui/layout.js").Tone>} */
const TONES = { queued: "", running: "live", stopping: "warn", finished: "good", stopped: "", failed: "bad" };

/** @param {Api.Plan} plan */
export const planName = (plan) => plan.name.trim() || `Plan ${plan.id.slice(0, 8)}`;

/** @param {Api.Plan} plan */
export const hasEnded = (plan) => ["finished", "stopped", "failed"].includes(plan.state);

/** @param {Api.Plan} plan */
export const stateBadge = (plan) =>
  plan.state === "finished" && !plan.validated?.removed
    ? badge("warn", "no campaign")
    : badge(TONES[plan.state], plan.state);

/** Draws the present view afresh. */
export const showAgain = () => dispatchEvent(new HashChangeEvent("hashchange"));

/** @param {Api.Plan} plan */
export const planLimit = (plan) =>
  plan.timeLimitSeconds === null ? counted(plan.stepLimit ?? 0, "step") : clock(plan.timeLimitSeconds);

/** @param {Api.Catalogue} catalogue */
export const catalogueName = (catalogue) => catalogue.name.trim() || catalogue.hash.slice(0, 12);

export const noCatalogue = () =>
  empty("There is no catalogue yet", "This view needs one.", link("#/catalogues", "Add a catalogue", "button primary"));

/** @param {Api.Catalogue[]} catalogues @param {string | null} chosen */
export function catalogueSelect(catalogues, chosen) {
  if (chosen && !catalogues.some(({ hash }) => hash === chosen)) {
    throw new Error(`The address names the catalogue ${chosen}, which this server does not have. Add it first.`);
  }
  return select(
    catalogues.map((each) => [each.hash, `${catalogueName(each)} (${each.size})`]),
    chosen,
  );
}

/** The value that stands for a plan's rules in an address. @param {string} id */
export const rulesOfPlan = (id) => PLAN_PREFIX + id;

/** The presets, and the rules of recent plans. @param {string | null} chosen @param {AbortSignal} signal */
export async function rulesSelect(chosen, signal) {
  const [presets, recent] = await Promise.all([planner.presets(signal), plans.list(signal)]);
  /** @type {Map<string, string>} */
  const choices = new Map(presets.map(({ name }) => [name, name]));
  recent.forEach((plan) => choices.set(rulesOfPlan(plan.id), `as in ${planName(plan)}`));
  if (chosen && !choices.has(chosen)) choices.set(chosen, chosen);
  const element = select([...choices], chosen);
  /**
   * Moves from a preset of the other model to the catalogue's usual one, so that real objects get real physics. A
   * plan's rules stay. It says whether it moved.
   *
   * @param {string} catalogue its hash; empty for the objects of a sky
   */
  async function suit(catalogue) {
    const usual = catalogue
      ? await planner.usualPreset(catalogue, signal)
      : presets.find(({ name }) => name === "chemical");
    const present = presets.find(({ name }) => name === element.value);
    if (!usual || !present || present.values.model === usual.values.model) return false;
    element.value = usual.name;
    return true;
  }
  /** The choice, as the leg routes take it. @returns {{plan?: string, rules?: string}} */
  const reference = () =>
    element.value.startsWith(PLAN_PREFIX)
      ? { plan: element.value.slice(PLAN_PREFIX.length) }
      : { rules: element.value };
  /** The choice, as the text of a rules file. */
  const text = async () => {
    const { plan, rules = "" } = reference();
    return plan ? plans.rules(plan, signal) : (presets.find(({ name }) => name === rules)?.text ?? rules);
  };
  return { element, reference, text, suit };
}
