/** The form that starts a plan. */
import { catalogues, planner, plans } from "../api.js";
import { fill, h } from "../ui/dom.js";
import { field, fields, form, numberInput, select, submit } from "../ui/forms.js";
import { grid, heading, panel, row, stack } from "../ui/layout.js";
import { failure } from "../ui/states.js";
import { catalogueSelect, noCatalogue, rulesSelect } from "./shared.js";

/** The choice of strategy, with the parameters of the one that is chosen. @param {Api.Strategy[]} strategies */
function strategyFields(strategies) {
  const chooser = select(strategies.map(({ name }) => [name, name]));
  const place = stack();
  /** @type {{name: string, input: HTMLInputElement}[]} */
  let inputs = [];
  const show = () => {
    const { summary, parameters } = strategies[chooser.selectedIndex];
    inputs = parameters.map(({ name, defaultValue, min, max, whole }) => ({
      name,
      input: numberInput(null, { required: false, placeholder: defaultValue, min, max, step: whole ? 1 : "any" }),
    }));
    const controls = inputs.map(({ name, input }, index) => field(name, input, parameters[index].summary));
    fill(place, h("p", { class: "muted" }, summary), fields(controls));
  };
  chooser.addEventListener("change", show);
  show();
  const request = () => ({
    strategy: chooser.value,
    parameters: Object.fromEntries(
      inputs.filter(({ input }) => input.value).map(({ name, input }) => [name, input.valueAsNumber]),
    ),
  });
  return { content: [fields(field("Strategy", chooser)), place], request };
}

/**
 * The text of the rules, which starts as that of the chosen ones.
 *
 * @param {Awaited<ReturnType<typeof rulesSelect>>} rules
 */
async function rulesEditor(rules) {
  const editor = h("textarea", { rows: 24, spellcheck: "false", required: true }, await rules.text());
  const trouble = stack();
  rules.element.addEventListener("change", async () => {
    const chosen = rules.element.value;
    editor.value = "";
    fill(trouble);
    const text = await rules.text().catch((error) => fill(trouble, failure(error)));
    if (chosen === rules.element.value) editor.value = text ?? "";
  });
  return { editor, content: [fields(field("Start from", rules.element)), trouble, field("Rules, as YAML", editor)] };
}

/** @type {View} */
export async function newPlanView({ query, signal }) {
  const [stored, strategies, rules] = await Promise.all([
    catalogues.list(signal),
    planner.strategies(signal),
    rulesSelect(query.get("rules"), signal).then(rulesEditor),
  ]);
  if (stored.length === 0) return [heading("New plan"), noCatalogue()];
  const name = h("input", { maxlength: 200 });
  const catalogue = catalogueSelect(stored, query.get("catalogue"));
  const seed = numberInput(1, { step: 1, min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER });
  const limit = numberInput(120, { min: 1, step: 1 });
  const unit = select([
    ["timeLimitSeconds", "seconds"],
    ["stepLimit", "steps"],
  ]);
  const strategy = strategyFields(strategies);
  const start = async () => {
    const plan = await plans.start({
      name: name.value,
      catalogue: catalogue.value,
      rules: rules.editor.value,
      seed: seed.valueAsNumber,
      [unit.value]: limit.valueAsNumber,
      ...strategy.request(),
    });
    if (!signal.aborted) location.hash = `#/plans/${plan.id}`;
  };
  return [
    heading("New plan"),
    form(
      start,
      grid(
        panel(
          { title: "Search", span: 7 },
          fields(field("Name", name), field("Catalogue", catalogue)),
          fields(
            field("Limit", limit),
            field("Counted in", unit, "With steps, the seed decides the campaign"),
            field("Seed", seed),
          ),
          strategy.content,
        ),
        panel({ title: "Rules", span: 5 }, rules.content),
      ),
      row(submit("Start the plan")),
    ),
  ];
}
