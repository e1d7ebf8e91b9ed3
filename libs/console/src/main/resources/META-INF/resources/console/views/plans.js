/** The list of plans, which keeps itself up to date. */
import { withQuery } from "../address.js";
import { planner, plans } from "../api.js";
import { clock, counted, utc } from "../format.js";
import { button, h, link } from "../ui/dom.js";
import { heading, panel, row } from "../ui/layout.js";
import { connectionNotice, empty, keepFresh } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { planName, stateBadge } from "./shared.js";

const REFRESH_MS = 2000;

/** @param {Api.Worker[]} workers */
const capacity = (workers) =>
  ["search", "transfer"]
    .map((kind) => {
      const threads = workers.reduce((sum, worker) => sum + (worker.kind === kind ? worker.threads : 0), 0);
      return counted(threads, `${kind} thread`);
    })
    .join(" · ");

/** @param {Set<string>} ticked the ids of the plans to compare @param {() => void} onTick */
function planTable(ticked, onTick) {
  /** @param {Api.Plan} plan */
  const tick = (plan) => {
    const box = h("input", {
      type: "checkbox",
      checked: ticked.has(plan.id),
      "aria-label": `Compare ${planName(plan)}`,
    });
    box.addEventListener("change", () => {
      if (!ticked.delete(plan.id)) ticked.add(plan.id);
      onTick();
    });
    return box;
  };
  return table(
    "Plans",
    [
      { title: "Compare", cell: tick },
      { title: "Plan", cell: (plan) => link(`#/plans/${plan.id}`, planName(plan)), key: planName, prose: true },
      { title: "State", cell: stateBadge, key: (plan) => plan.state, pinned: true },
      text("Strategy", (plan) => plan.strategy),
      text("Created, UTC", (plan) => utc(plan.createdAt)),
      { title: "Ran", cell: (plan) => clock(plan.elapsedSeconds), key: (plan) => plan.elapsedSeconds, numeric: true },
      number("Objects", (plan) => plan.catalogueSize),
      number("Visited", (plan) => plan.validated?.removed),
      number("Launches", (plan) => plan.validated?.launches),
      number("Objective MEUR", (plan) => plan.validated?.costMeur, 2),
      { title: "Result", cell: (plan) => plan.validated && link(`#/campaign/${plan.id}`, "Campaign") },
    ],
    /** @type {Api.Plan[]} */ ([]),
  );
}

/** @type {View} */
export async function plansView({ query, signal }) {
  /** @type {Set<string>} */
  const ticked = new Set();
  const compare = button("Compare two", () => {
    const [a, b] = ticked;
    location.hash = withQuery("#/compare", { a, b });
  });
  const onTick = () => void (compare.disabled = ticked.size !== 2);
  onTick();
  const list = planTable(ticked, onTick);
  const none = empty("There is no plan yet", ["Start one here, or with ", h("code", {}, "kessler plan"), "."]);
  const older = link("", "Older plans");
  const workers = h("p", { class: "muted" });
  const connection = connectionNotice();

  let shown = "";
  async function refresh() {
    const [page, pool] = await Promise.all([plans.list(signal, query.get("before")), planner.workers(signal)]);
    workers.textContent = capacity(pool);
    if (shown === JSON.stringify(page)) return;
    shown = JSON.stringify(page);
    list.update(page);
    list.element.hidden = page.length === 0;
    none.hidden = page.length > 0;
    older.hidden = page.length < plans.PAGE;
    older.href = withQuery("#/plans", { before: page.at(-1)?.id });
  }
  await refresh();
  keepFresh(signal, REFRESH_MS, connection.onConnection, refresh);
  return [
    heading(
      "Plans",
      workers,
      compare,
      link("#/sweeps", "Sweeps", "button"),
      link("#/plans/new", "New plan", "button primary"),
    ),
    connection.element,
    panel(
      {
        title: "Newest first",
        note: "the objective is the money spent, plus the value of the objects left where the rules give values",
      },
      list.element,
      none,
      row(older),
    ),
  ];
}
