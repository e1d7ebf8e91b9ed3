/** The list of sweeps, and one sweep, live. */
import { withQuery } from "../address.js";
import { sweeps } from "../analysis-api.js";
import { plans } from "../api.js";
import { chart } from "../charts/chart.js";
import { sweepOption } from "../charts/sweep.js";
import { utc } from "../format.js";
import { labelOf } from "../rules/words.js";
import { deleteButton } from "../ui/confirm.js";
import { button, fill, h, link } from "../ui/dom.js";
import { fileSaver } from "../ui/files.js";
import { grid, heading, panel, row, stack } from "../ui/layout.js";
import { connectionNotice, empty, failure, keepFresh, notice } from "../ui/states.js";
import { number, prose, table, text } from "../ui/table.js";
import { labelled } from "../wording.js";
import { hasEnded, planLimit, stateBadge } from "./shared.js";

/** @typedef {Api.Sweep["points"][number]} Point */

const REFRESH_MS = 1000;
const WORKBOOK = "sweep.xlsx";

/** @param {Api.Sweep} sweep */
const sweepName = (sweep) => sweep.name.trim() || `Sweep ${sweep.id.slice(0, 8)}`;

/** @param {Api.Sweep} sweep */
const progress = ({ points }) =>
  `${points.filter(({ plan }) => hasEnded(plan)).length} of ${points.length} plans ended`;

/** @param {Api.Sweep} sweep */
const valueList = ({ points }) => points.map(({ value }) => value).join(", ");

/** @param {Point} point */
function trouble({ value, plan }) {
  const cause = plan.error ?? plan.warning;
  return cause && notice(plan.error ? "bad" : "warn", `The plan for ${value}: ${labelled(cause)}`);
}

/** The finest measure of what is removed that all these campaigns have in full. @param {Api.Campaign[]} campaigns */
function gainOf(campaigns) {
  /** @type {(unit: string, digits: number, figure: (campaign: Api.Campaign) => number) => {unit: string, digits: number, figure: typeof figure}} */
  const measure = (unit, digits, figure) => ({ unit, digits, figure });
  if (campaigns.length > 0 && campaigns.every(({ objective, risk }) => objective === "risk" && risk)) {
    return measure("fragment-years", 0, (campaign) => campaign.removedFragmentYears ?? 0);
  }
  return campaigns.every(({ missions }) => missions.every(({ visits }) => visits.every(({ massKg }) => massKg)))
    ? measure("tonnes", 1, (campaign) => campaign.removedKg / 1000)
    : measure("objects", 0, (campaign) => campaign.removed);
}

/** @type {View} */
export async function sweepsView({ signal }) {
  const list = table(
    "Sweeps",
    [
      { title: "Sweep", cell: (sweep) => link(`#/sweeps/${sweep.id}`, sweepName(sweep)), key: sweepName, prose: true },
      text("Varies", (sweep) => labelOf(sweep.key)),
      prose("Values", valueList),
      text("Created, UTC", (sweep) => utc(sweep.points[0].plan.createdAt)),
      text("Progress", progress),
    ],
    /** @type {Api.Sweep[]} */ ([]),
  );
  const none = empty("There is no sweep yet", "In a new plan's form, choose a rule under “Vary”.");
  const connection = connectionNotice();
  let shown = "";
  async function refresh() {
    const found = await sweeps.list(signal);
    const news = JSON.stringify(found.map((sweep) => [sweep.id, progress(sweep)]));
    if (news === shown) return;
    shown = news;
    list.update(found);
    list.element.hidden = found.length === 0;
    none.hidden = found.length > 0;
  }
  await refresh();
  keepFresh(signal, REFRESH_MS, connection.onConnection, refresh);
  return [
    heading("Sweeps", null, link("#/plans/new", "New plan or sweep", "button primary")),
    connection.element,
    panel(
      { title: "Newest first", note: "a sweep plans one problem for each of several values of one rule" },
      list.element,
      none,
    ),
  ];
}

/** @type {View} */
export async function sweepView({ id, signal }) {
  let sweep = await sweeps.get(id, signal);
  const rule = labelOf(sweep.key);
  /** By plan. @type {Map<string, {standing: string, campaign: Api.Campaign}>} */
  const fetched = new Map();
  /** @param {Point} point */
  const best = ({ plan }) => fetched.get(plan.id)?.campaign;
  /** @param {(campaign: Api.Campaign) => number} figure */
  const series = (figure) =>
    sweep.points.map((point) => {
      const campaign = best(point);
      return { value: point.value, figure: campaign && figure(campaign) };
    });
  const removed = chart("What each value removes", 260, () => {
    const { figure, ...scale } = gainOf(sweep.points.flatMap((point) => best(point) ?? []));
    return sweepOption(rule, series(figure), scale, 0);
  });
  const spent = chart("What each value costs", 260, () =>
    sweepOption(
      rule,
      series(({ spentMeur }) => spentMeur),
      { unit: "MEUR", digits: 1 },
      1,
    ),
  );
  /** @param {Point} point */
  const comparison = ({ plan }) => {
    const first = sweep.points[0].plan;
    return plan.id !== first.id && link(withQuery("#/compare", { a: first.id, b: plan.id }), "With the first");
  };
  const list = table(
    "Results",
    [
      { title: rule, cell: ({ value, plan }) => link(`#/plans/${plan.id}`, value), key: ({ value }) => value },
      { title: "State", cell: ({ plan }) => stateBadge(plan) },
      number("Objects", (point) => best(point)?.removed),
      {
        ...number("Known mass, kg", (point) => best(point)?.removedKg),
        isAssumed: (point) => best(point)?.missions.some(({ visits }) => visits.some((visit) => visit.massAssumed)),
      },
      number("Launches", (point) => best(point)?.launches),
      number("Δv, m/s", (point) => best(point)?.deltaVMps),
      { ...number("Money spent, MEUR", (point) => best(point)?.spentMeur, 2), pinned: true },
      { title: "Result", cell: ({ plan }) => plan.validated && link(`#/campaign/${plan.id}`, "Campaign") },
      { title: "Compare", cell: comparison },
    ],
    sweep.points,
    { pageSize: sweep.points.length },
  );
  const state = h("p", { class: "muted", role: "status" });
  const [refusal, failures] = [stack(), stack()];
  const connection = connectionNotice();
  const stop = button("Stop and keep the best", () => {
    fill(refusal);
    sweeps.stop(id).catch((error) => fill(refusal, failure(error)));
  });
  const remove = deleteButton(
    sweepName(sweep),
    "All its plans and their campaigns go for good.",
    async () => {
      for (const { plan } of (await sweeps.get(id, signal)).points) await plans.delete(plan.id);
    },
    "#/sweeps",
  );
  const saver = fileSaver();
  /** @param {string} name */
  const fileLink = (name, label = name, style = "") => saver.link(sweeps.fileUrl(id, name), name, label, style);
  const tables = (await sweeps.files(id, signal)).filter((name) => name !== WORKBOOK);
  const isOver = () => sweep.points.every(({ plan }) => hasEnded(plan));

  let shown = "";
  async function draw() {
    const news = JSON.stringify(sweep.points.map(({ plan }) => [plan.state, plan.validated]));
    if (news === shown) return;
    for (const { plan } of sweep.points) {
      const standing = JSON.stringify([plan.validated, hasEnded(plan)]);
      if (plan.validated && standing !== fetched.get(plan.id)?.standing) {
        fetched.set(plan.id, { standing, campaign: await plans.best(plan.id, signal) });
      }
    }
    shown = news;
    state.textContent = `${progress(sweep)}; the limit of each is ${planLimit(sweep.points[0].plan)}`;
    stop.hidden = isOver();
    remove.hidden = !isOver();
    fill(failures, sweep.points.map(trouble));
    list.update(sweep.points);
    [removed, spent].forEach((each) => each.redraw());
  }
  await draw();
  const refresh = async () => {
    sweep = await sweeps.get(id, signal);
    await draw();
    return !isOver();
  };
  if (!isOver()) keepFresh(signal, REFRESH_MS, connection.onConnection, refresh);
  return [
    heading(
      sweepName(sweep),
      state,
      stop,
      remove,
      link("#/sweeps", "All sweeps", "button"),
      fileLink(WORKBOOK, `↓ ${WORKBOOK}`, "button"),
    ),
    saver.refusal,
    connection.element,
    refusal,
    failures,
    grid(panel({ title: "Removed", span: 6 }, removed), panel({ title: "Money spent", span: 6 }, spent)),
    panel(
      {
        title: "Results",
        note: "each plan's best validated campaign",
      },
      list.element,
    ),
    panel({ title: "Downloads", note: "the workbook's tables, as CSV" }, row(tables.map((name) => fileLink(name)))),
  ];
}
