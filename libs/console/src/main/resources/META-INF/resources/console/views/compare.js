/** Two plans side by side. */
import { ruleSheets } from "../analysis-api.js";
import { plans } from "../api.js";
import { outcomeOf } from "../campaign/missions.js";
import { timeline } from "../campaign/timeline.js";
import { chart } from "../charts/chart.js";
import { progressOption } from "../charts/progress.js";
import { counted, fixed } from "../format.js";
import { ruleDifferences } from "../rules/differences.js";
import { h, link } from "../ui/dom.js";
import { grid, heading, panel } from "../ui/layout.js";
import { empty, notice } from "../ui/states.js";
import { table } from "../ui/table.js";
import { planLimit, planName, stateBadge } from "./shared.js";

/** @param {string} label @param {string} id @param {AbortSignal} signal */
async function load(label, id, signal) {
  const [plan, history, rules] = await Promise.all([
    plans.get(id, signal),
    plans.history(id, signal),
    ruleSheets.ofPlan(id, signal),
  ]);
  return { label, plan, history, rules, campaign: plan.validated && (await plans.best(id, signal)) };
}

/** @typedef {Awaited<ReturnType<typeof load>>} Side */

/** @param {Side} a @param {Side} b */
function differences(a, b) {
  /** @param {string} name @param {(plan: Api.Plan) => Content} value */
  const fact = (name, value) => [name, value(a.plan), value(b.plan), ""];
  /** @param {string} name @param {(campaign: Api.Campaign) => number} value */
  const figure = (name, value, digits = 0) => {
    const [first, second] = [a, b].map(({ campaign }) => (campaign ? value(campaign) : NaN));
    return [
      name,
      fixed(first, digits),
      fixed(second, digits),
      (second > first ? "+" : "") + fixed(second - first, digits),
    ];
  };
  const outcome = [...new Set([a, b].flatMap(({ campaign }) => (campaign ? outcomeOf(campaign) : [])))].join(" or ");
  const rows = [
    fact("Plan", (plan) => link(`#/plans/${plan.id}`, planName(plan))),
    fact("Catalogue", (plan) => link(`#/catalogues/${plan.catalogue}`, counted(plan.catalogueSize, "object"))),
    fact("State", stateBadge),
    fact("Strategy", (plan) => plan.strategy),
    fact("Seed", (plan) => String(plan.seed)),
    fact("Limit", planLimit),
    figure(`Objects ${outcome}`, (campaign) => campaign.removed),
    figure(`Known mass ${outcome}, kg`, (campaign) => campaign.removedKg),
    figure("Money spent, MEUR", (campaign) => campaign.spentMeur, 2),
    ...(a.campaign?.risk || b.campaign?.risk
      ? [figure("Risk removed, fragment-years", (campaign) => campaign.removedFragmentYears ?? NaN)]
      : []),
    ...(a.campaign?.leftCostMeur || b.campaign?.leftCostMeur
      ? [
          figure("Value of the objects left, MEUR", (campaign) => campaign.leftCostMeur, 2),
          figure("Objective: money and that value, MEUR", (campaign) => campaign.costMeur, 2),
        ]
      : []),
    figure("Launches", (campaign) => campaign.launches),
    figure("Δv spent, m/s", (campaign) => campaign.deltaVMps),
  ];
  const columns = ["Item", "A", "B", "B − A"].map((title, index) => ({
    title,
    cell: (/** @type {Content[]} */ cells) => cells[index],
    numeric: index > 0,
    prose: true,
  }));
  return table("Differences", columns, rows).element;
}

/** @type {View} */
export async function compareView({ query, signal }) {
  const [firstId, secondId] = [query.get("a"), query.get("b")];
  if (!firstId || !secondId) {
    return [heading("Compare plans"), empty("Two plans are needed", link("#/plans", "Tick them in the list of plans"))];
  }
  const [a, b, keys] = await Promise.all([
    load("A", firstId, signal),
    load("B", secondId, signal),
    ruleSheets.keys(signal),
  ]);
  const unlikeRules = ruleDifferences(keys, a.rules.values, b.rules.values);
  const unlike = [a.plan.catalogue !== b.plan.catalogue && "catalogues", unlikeRules && "rules"].filter(Boolean);
  return [
    heading("Compare plans"),
    unlike.length > 0 &&
      notice("warn", `These plans have different ${unlike.join(" and ")}, so their costs are not like for like.`),
    panel({ title: "Rules that differ" }, unlikeRules ?? h("p", { class: "muted" }, "Both plans have the same rules.")),
    grid(
      panel({ title: "Differences", span: 5 }, differences(a, b)),
      panel(
        { title: "Best objective", span: 7 },
        chart("The best objective of both plans", 340, () => progressOption([a, b])),
      ),
      [a, b].map(({ label, plan, campaign }) =>
        panel(
          { title: `${label}: timeline`, note: planName(plan), span: 6 },
          campaign ? timeline(`Timeline of plan ${label}`, campaign) : empty("No validated campaign"),
        ),
      ),
    ),
  ];
}
