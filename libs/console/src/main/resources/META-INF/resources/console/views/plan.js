/** One plan, live. */
import { withQuery } from "../address.js";
import { plans } from "../api.js";
import { figuresOf } from "../campaign/answer.js";
import { chart } from "../charts/chart.js";
import { progressOption } from "../charts/progress.js";
import { brief, clock, fixed, utc } from "../format.js";
import { deleteButton } from "../ui/confirm.js";
import { button, fill, h, link } from "../ui/dom.js";
import { grid, heading, panel, stack, stats } from "../ui/layout.js";
import { connectionNotice, empty, failure, keepFresh, notice } from "../ui/states.js";
import { table } from "../ui/table.js";
import { labelled, sentence } from "../wording.js";
import { hasEnded, planLimit, planName, stateBadge } from "./shared.js";

const REFRESH_MS = 700;

/** @param {Api.Plan} plan @param {Api.Campaign | null} best */
const headline = (plan, best) =>
  stats(
    ...(best ? figuresOf(best, true) : []),
    !best &&
      !hasEnded(plan) && [
        "Objects, by an estimate not yet flown",
        fixed(plan.estimated?.removed),
        `of ${fixed(plan.catalogueSize)}`,
      ],
    ["Running time", clock(plan.elapsedSeconds), `limit ${planLimit(plan)}`],
  );

/** @param {Api.Plan} plan @returns {[string, Content][]} */
const particulars = (plan) => [
  ["Catalogue", link(`#/catalogues/${plan.catalogue}`, h("code", {}, plan.catalogue.slice(0, 16)))],
  ["Strategy", plan.strategy],
  ["Seed", String(plan.seed)],
  ["Created, UTC", utc(plan.createdAt)],
  ...Object.entries({ ...plan.parameters, ...plan.figures }).map(
    ([name, value]) => /** @type {[string, Content]} */ ([name, brief(value)]),
  ),
];

/** @param {Api.Plan} plan */
function ending(plan) {
  if (plan.error) return notice("bad", `The plan failed: ${labelled(plan.error)}`);
  if (!hasEnded(plan) || plan.validated?.removed) return null;
  if (plan.warning) return notice("warn", `There is no campaign: ${labelled(plan.warning)}.`);
  return notice("warn", `It ${plan.state === "stopped" ? "was stopped" : "ended"} before any campaign was flown.`);
}

/** @type {View} */
export async function planView({ id, signal }) {
  // The history comes second, so that it is whole if the plan has ended.
  const first = await plans.get(id, signal);
  const history = await plans.history(id, signal);
  const run = { label: "", plan: first, history };
  let best = first.validated && (await plans.best(id, signal));
  const [figures, outcome, refusal] = [stack(), stack(), stack()];
  const state = h("div", { role: "status" });
  const phase = h("p", { class: "muted" });
  const progress = h("progress", { "aria-label": "Share of the time limit used" });
  const connection = connectionNotice();
  const warning = notice("warn");
  const costs = chart("The best objective against running time", 420, () => progressOption([run]));
  const noCosts = empty("No cost yet");
  const facts = table(
    "Particulars",
    [
      { title: "Item", cell: ([name]) => name },
      { title: "Value", cell: ([, value]) => value, numeric: true },
    ],
    particulars(first),
  );
  const stop = button("Stop and keep the best", () => {
    fill(refusal);
    plans.stop(id).catch((error) => fill(refusal, failure(error)));
  });
  const campaign = link(`#/campaign/${id}`, "Open the campaign", "button primary");
  const remove = deleteButton(
    planName(first),
    "Its campaign and its files go for good.",
    () => plans.delete(id),
    "#/plans",
  );

  function draw() {
    const { plan } = run;
    if (state.textContent !== stateBadge(plan).textContent) {
      fill(state, stateBadge(plan));
      fill(outcome, ending(plan));
    }
    phase.textContent = hasEnded(plan) ? "" : plan.phase;
    const delay = hasEnded(plan) ? "" : sentence(plan.warning ?? "");
    warning.hidden = !delay;
    if (warning.textContent !== delay) fill(warning, delay);
    fill(figures, headline(plan, best));
    facts.update(particulars(plan));
    stop.hidden = progress.hidden = hasEnded(plan);
    remove.hidden = !hasEnded(plan);
    stop.disabled = plan.state === "stopping";
    campaign.hidden = !plan.validated;
    if (plan.timeLimitSeconds) progress.value = plan.elapsedSeconds / plan.timeLimitSeconds;
    costs.hidden = run.history.length === 0;
    noCosts.hidden = !costs.hidden;
    costs.redraw();
  }
  async function refresh() {
    const plan = await plans.get(id, signal);
    const isStale = (/** @type {Api.HistoryPoint["kind"]} */ kind) =>
      plan[kind]?.costMeur !== run.history.findLast((point) => point.kind === kind)?.costMeur;
    if (isStale("estimated") || isStale("validated")) run.history = await plans.history(id, signal);
    if (JSON.stringify(plan.validated) !== JSON.stringify(run.plan.validated) || (plan.validated && hasEnded(plan))) {
      best = await plans.best(id, signal);
    }
    run.plan = plan;
    draw();
    return !hasEnded(plan);
  }
  draw();
  if (!hasEnded(first)) keepFresh(signal, REFRESH_MS, connection.onConnection, refresh);

  const again = withQuery("#/plans/new", { again: id });
  return [
    heading(planName(first), [state, phase], stop, remove, link(again, "Plan this problem again", "button"), campaign),
    connection.element,
    refusal,
    warning,
    outcome,
    figures,
    progress,
    grid(
      panel(
        {
          title: "Best objective",
          note: "the money spent, plus the value of the objects left where the rules give values; only a validated one has been flown",
          span: 9,
        },
        costs,
        noCosts,
      ),
      panel({ title: "Particulars", span: 3 }, facts.element),
    ),
  ];
}
