/** A plan's best validated campaign. */
import { withQuery } from "../address.js";
import { catalogues, plans } from "../api.js";
import { dashboard } from "../campaign/dashboard.js";
import { date } from "../format.js";
import { button, h, link } from "../ui/dom.js";
import { fileSaver } from "../ui/files.js";
import { badge, heading, panel, row } from "../ui/layout.js";
import { empty, notice } from "../ui/states.js";
import { catalogueName, hasEnded, planName, rulesOfPlan } from "./shared.js";

const EXPLORED_DAYS = 120;
const FORMATS =
  "OEM and OPM for flight dynamics tools, CZML for Cesium, burns as a table, and arcs to fly a mission again";

/** @typedef {(name: string, label?: string, style?: string) => Content} FileLink */

/**
 * The files of the whole campaign, and then a list of each mission's.
 *
 * @param {string[]} names
 * @param {FileLink} fileLink
 */
function downloads(names, fileLink) {
  /** @param {string} name */
  const missionOf = (name) => /^mission-\d+/.exec(name)?.[0] ?? "campaign";
  const lists = [...new Set(names.map(missionOf))].map((group) =>
    h(
      "ul",
      {},
      names.filter((name) => missionOf(name) === group).map((name) => h("li", {}, fileLink(name))),
    ),
  );
  return panel({ title: "Downloads", note: FORMATS }, h("div", { class: "files" }, lists));
}

/** @type {View} */
export async function campaignView({ id, query, signal }) {
  const plan = await plans.get(id, signal);
  const progress = link(`#/plans/${id}`, "Plan's progress", "button");
  if (!plan.validated) {
    return [heading(planName(plan)), empty("This plan has no validated campaign", `It is ${plan.state}.`, progress)];
  }
  const [{ campaign, files, track, fileUrl }, rules, catalogue] = await Promise.all([
    plans.snapshot(id, signal),
    plans.rules(id, signal),
    // Its name is no reason to withhold the campaign while the ephemeris service is away.
    catalogues.get(plan.catalogue, signal).then(catalogueName, () => plan.catalogue.slice(0, 12)),
  ]);
  const saver = fileSaver();
  /** @type {FileLink} */
  const fileLink = (name, label = name, style = "") => saver.link(fileUrl(name), name, label, style);
  /** @param {Api.Leg} leg */
  const legActions = (leg) => {
    const address = withQuery("#/legs", {
      catalogue: plan.catalogue,
      rules: rulesOfPlan(id),
      from: leg.fromId,
      to: leg.toId,
      start: date(leg.departureMjd2000 - EXPLORED_DAYS),
      end: date(leg.departureMjd2000 + EXPLORED_DAYS),
    });
    return row(link(address, "Explore other dates", "button"));
  };
  const about = h(
    "p",
    { class: "muted" },
    link(`#/catalogues/${plan.catalogue}`, catalogue),
    ` · ${plan.strategy} · seed ${plan.seed}`,
  );
  return [
    heading(
      planName(plan),
      [badge("good", "✓ valid"), about],
      progress,
      hasEnded(plan) && campaign.model === "earth" && link(`#/stress/${id}`, "Stress test", "button"),
      ["report.html", "campaign.zip"]
        .filter((name) => files.includes(name))
        .map((name) => fileLink(name, `↓ ${name}`, "button")),
    ),
    saver.refusal,
    !hasEnded(plan) &&
      notice(
        "live",
        row(
          "The plan is still running. This was its best when the view opened, and the downloads are of it.",
          button("Show the latest", () => location.reload()),
        ),
      ),
    dashboard(campaign, { valid: true, rules, query, track, legActions, downloads: downloads(files, fileLink) }),
  ];
}

/** Goes on to the newest campaign, under its own address. @type {View} */
export async function latestCampaignView(route) {
  const latest = (await plans.list(route.signal)).find((plan) => plan.validated);
  if (!latest) {
    return [
      heading("Campaign"),
      empty("No plan has a validated campaign yet", link("#/plans/new", "New plan", "button primary")),
    ];
  }
  history.replaceState(null, "", `#/campaign/${latest.id}`);
  return campaignView({ ...route, id: latest.id });
}
