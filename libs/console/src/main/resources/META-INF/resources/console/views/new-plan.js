/** The form that starts a plan, or a sweep of plans. */
import { remember } from "../address.js";
import { populations, startPlan, sweeps } from "../analysis-api.js";
import { catalogues, newIdempotencyKey, planner, plans } from "../api.js";
import { catalogueUpload } from "../catalogue/upload.js";
import { counted } from "../format.js";
import { rulesDraft, rulesEditor } from "../rules/editor.js";
import { sweepFields } from "../rules/sweep-fields.js";
import { fill, h, link } from "../ui/dom.js";
import { complain, field, fields, form, numberInput, select, submit } from "../ui/forms.js";
import { kept } from "../ui/kept.js";
import { grid, heading, panel, row, stack } from "../ui/layout.js";
import { failure, notice } from "../ui/states.js";
import { labelled } from "../wording.js";
import { catalogueSelect, rulesOfPlan, rulesSelect } from "./shared.js";

const draft = rulesDraft("plan.rules");
const typed = kept("plan.fields", /** @type {Record<string, string>} */ ({}));

/** The latest request. The same again has the same key, so the planner makes one plan of both. */
let sent = { request: "", key: "", isAnswered: false };

/** @param {object} body */
function submission(body) {
  const request = JSON.stringify(body);
  if (request !== sent.request) sent = { request, key: newIdempotencyKey(), isAnswered: false };
  return sent;
}

/** Gives the control what was last typed in it. @template {HTMLInputElement | HTMLSelectElement} T @param {string} name @param {T} control */
function keeping(name, control) {
  const usual = control.value;
  control.value = typed.value[name] ?? usual;
  if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = usual;
  control.addEventListener("input", () => {
    typed.value[name] = control.value;
    typed.save();
  });
  return control;
}

/** The limit, the seed, and the strategy with its parameters. @param {Api.Strategy[]} strategies */
function searchFields(strategies) {
  const seed = keeping("seed", numberInput(1, { step: 1, min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }));
  const limit = keeping("limit", numberInput(120, { min: 1, step: 1 }));
  const unit = keeping(
    "unit",
    select([
      ["timeLimitSeconds", "seconds"],
      ["stepLimit", "steps"],
    ]),
  );
  const chooser = keeping("strategy", select(strategies.map(({ name }) => [name, name])));
  const place = stack();
  /** @type {{name: string, input: HTMLInputElement}[]} */
  let inputs = [];
  const show = () => {
    const { summary, parameters } = strategies[chooser.selectedIndex];
    inputs = parameters.map(({ name, defaultValue, min, max, whole }) => ({
      name,
      input: keeping(
        `${chooser.value}.${name}`,
        numberInput(null, { required: false, placeholder: defaultValue, min, max, step: whole ? 1 : "any" }),
      ),
    }));
    const controls = inputs.map(({ name, input }, index) => field(name, input, parameters[index].summary));
    fill(place, h("p", { class: "muted" }, summary), fields(controls));
  };
  chooser.addEventListener("change", show);
  show();
  const given = () => inputs.filter(({ input }) => input.value);
  return {
    content: [
      fields(
        field("Limit", limit),
        field("Counted in", unit, "With steps, the seed decides the campaign"),
        field("Seed", seed),
        field("Strategy", chooser),
      ),
      h("details", { open: given().length > 0 }, h("summary", {}, "The strategy's parameters"), place),
    ],
    request: () => ({
      seed: seed.valueAsNumber,
      [unit.value]: limit.valueAsNumber,
      strategy: chooser.value,
      parameters: Object.fromEntries(given().map(({ name, input }) => [name, input.valueAsNumber])),
    }),
  };
}

/** @param {import("../catalogue/upload.js").Upload} upload */
const uploadAccount = ({ files, details }) =>
  notice(
    details.setAside.length > 0 ? "warn" : "good",
    h(
      "p",
      {},
      `${files}: ${counted(details.size, "object")}, and ${details.setAside.length} set aside. `,
      link(`#/catalogues/${details.hash}?account=upload`, "See how it was read"),
    ),
    details.notes.map((note) => h("p", {}, labelled(note))),
  );

/**
 * The choice of a stored catalogue or of files to make one of, and of the sky that gives each object its risk.
 *
 * @param {Route} route
 * @param {(hash: string, objects: Api.Debris[]) => unknown} onChange
 */
async function catalogueFields({ query, signal }, onChange) {
  const [stored, skies] = await Promise.all([catalogues.list(signal), populations.list(signal)]);
  const last = stored.find(({ hash }) => hash === typed.value.catalogue)?.hash;
  const chooser = catalogueSelect(stored, query.get("catalogue") ?? last ?? null);
  if (query.has("sky") || query.has("catalogue")) typed.value.sky = query.get("sky") ?? "";
  const sky = keeping(
    "sky",
    select([["", "None"], ...skies.map(({ hash, name }) => /** @type {[string, string]} */ ([hash, name]))]),
  );
  const wholeSky = h("option", { value: "" }, "Any object of the sky");
  const offerSky = () => {
    chooser.required = !sky.value;
    if (sky.value) chooser.append(wholeSky);
    else wholeSky.remove();
  };
  offerSky();
  if (sky.value && !query.has("catalogue") && (query.has("sky") || !last)) chooser.value = "";
  /** @param {string} hash */
  const objectsOf = async (hash) => (hash ? catalogues.objects(hash, signal) : []);
  const account = stack();
  const keepChoice = () => {
    typed.value.catalogue = chooser.value;
    typed.save();
  };
  async function follow() {
    const hash = chooser.value;
    keepChoice();
    if (!signal.aborted) remember({ catalogue: hash, sky: sky.value });
    fill(account);
    try {
      const objects = await objectsOf(hash);
      if (hash === chooser.value) await onChange(hash, objects);
    } catch (error) {
      fill(account, failure(error, follow));
    }
  }
  const upload = catalogueUpload(async (added) => {
    fill(chooser, [...catalogueSelect(await catalogues.list(signal), null).options]);
    offerSky();
    chooser.value = added.details.hash;
    await follow();
    adding.open = false;
    account.append(uploadAccount(added));
  });
  const adding = h(
    "details",
    { open: stored.length === 0 && !sky.value },
    h("summary", {}, "Add a catalogue from files"),
    upload.element,
  );
  chooser.addEventListener("change", follow);
  sky.addEventListener("change", () => {
    offerSky();
    follow();
  });
  keepChoice();
  return { chooser, sky, content: [adding, account], objects: await objectsOf(chooser.value), awaited: upload.awaited };
}

/** Puts a plan's own problem and search in the form, in place of whatever was typed there. @param {Api.Plan} plan @param {URLSearchParams} query */
function startFrom(plan, query) {
  const problem = { catalogue: plan.catalogue, sky: "", rules: rulesOfPlan(plan.id) };
  Object.entries(problem).forEach(([name, value]) => query.set(name, value));
  remember({ ...problem, again: null });
  delete draft.value.edits[problem.rules];
  draft.save();
  Object.keys(typed.value).forEach((name) => delete typed.value[name]);
  const search = {
    seed: plan.seed,
    limit: plan.stepLimit ?? Math.ceil(plan.timeLimitSeconds ?? 0),
    unit: plan.stepLimit === null ? "timeLimitSeconds" : "stepLimit",
    strategy: plan.strategy,
    ...Object.fromEntries(Object.entries(plan.parameters).map(([name, value]) => [`${plan.strategy}.${name}`, value])),
  };
  Object.entries(search).forEach(([name, value]) => (typed.value[name] = String(value)));
}

/** @type {View} */
export async function newPlanView(route) {
  const { query, signal } = route;
  const again = query.get("again");
  if (again) startFrom(await plans.get(again, signal), query);
  if (sent.isAnswered) sent.request = "";
  const [catalogue, strategies] = await Promise.all([
    catalogueFields(route, (hash, objects) => rules.useObjects(hash, objects)),
    planner.strategies(signal),
  ]);
  /** @type {Awaited<ReturnType<typeof rulesEditor>>} */
  const rules = await rulesEditor({
    draft,
    label: "Rules from",
    choose: rulesSelect,
    route,
    catalogue: catalogue.chooser.value,
    objects: catalogue.objects,
    onReplace: () => offerSweeps(),
  });
  const name = keeping("name", h("input", { maxlength: 200 }));
  const search = searchFields(strategies);
  const sweep = sweepFields(rules.keys);
  const sender = submit("");
  const offerSweeps = () => {
    sweep.refresh(typed.value.vary);
    sender.textContent = sweep.request() ? "Start the sweep" : "Start the plan";
  };
  offerSweeps();
  keeping("vary", sweep.chooser).addEventListener("change", offerSweeps);
  keeping("values", sweep.input);

  async function send() {
    const plan = {
      name: name.value,
      catalogue: catalogue.chooser.value || undefined,
      population: catalogue.sky.value || undefined,
      rules: rules.given(),
      ...search.request(),
    };
    const varied = sweep.request();
    const body = varied ? { plan, ...varied } : plan;
    const attempt = submission(body);
    const { id } = await (varied ? sweeps.start : startPlan)(body, attempt.key);
    attempt.isAnswered = true;
    ["name", "vary", "values"].forEach((spent) => delete typed.value[spent]);
    typed.save();
    if (!signal.aborted) location.hash = `#/${varied ? "sweeps" : "plans"}/${id}`;
  }
  async function start() {
    const adder = catalogue.awaited();
    if (adder) complain(adder, "These files are not a catalogue yet. Add it, or remove them.");
    else if (sweep.check()) {
      await send().catch((error) => {
        if (!sweep.blame(error) && !rules.blame(error)) throw error;
      });
    }
  }
  return [
    heading("New plan"),
    form(
      start,
      panel(
        { title: "Problem" },
        h(
          "div",
          { class: "fields wide" },
          field("Name", name),
          field("Catalogue", catalogue.chooser),
          field(
            "Sky",
            catalogue.sky,
            "It gives each object its collision risk. A whole download or a plan's candidates need none.",
          ),
          rules.choice,
        ),
        catalogue.content,
      ),
      panel({ title: "Rules" }, rules.element),
      grid(
        panel({ title: "Search", span: 7 }, search.content),
        panel(
          { title: "Sweep", note: "one plan for each value of a rule, each with the whole limit", span: 5 },
          sweep.element,
        ),
      ),
      row(sender),
    ),
  ];
}
