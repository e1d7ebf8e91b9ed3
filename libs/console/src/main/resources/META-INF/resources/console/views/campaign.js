/** A plan's best validated campaign. */
import { withQuery } from "../address.js";
import { populations } from "../analysis-api.js";
import { catalogues, plans } from "../api.js";
import { dashboard } from "../campaign/dashboard.js";
import { altitudeKm, inclinationDeg } from "../catalogue/objects.js";
import { counted, date } from "../format.js";
import { button, h, link } from "../ui/dom.js";
import { fileSaver } from "../ui/files.js";
import { badge, heading, panel, row } from "../ui/layout.js";
import { empty, notice } from "../ui/states.js";
import { catalogueName, hasEnded, planName, rulesOfPlan } from "./shared.js";

const EXPLORED_DAYS = 120;
/** The report, the archive and the workbook. */
const MAIN_FILES = /\.(html|zip|xlsx)$/;
const FORMATS =
  "tables as CSV, OEM and OPM for flight dynamics tools, CZML for Cesium, and arcs to fly a mission again";

/** @typedef {(name: string, label?: string, style?: string) => Content} FileLink */

/**
 * The files of the whole campaign, its tables, and then a list of each mission's.
 *
 * @param {string[]} names
 * @param {FileLink} fileLink
 */
function downloads(names, fileLink) {
  /** @param {string} name */
  const groupOf = (name) => /^(mission-\d+|campaign-)/.exec(name)?.[0] ?? "";
  const lists = [...Map.groupBy(names, groupOf).values()].map((group) =>
    h(
      "ul",
      {},
      group.map((name) => h("li", {}, fileLink(name))),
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
  const launches = query.get("launches");
  // The names and the backdrop are no reason to withhold the campaign while the ephemeris service is away.
  const [{ campaign, files, track, fileUrl }, rules, catalogue, objects] = await Promise.all([
    plans.snapshot(id, launches, signal),
    plans.rules(id, signal),
    catalogues.get(plan.catalogue, signal).then(catalogueName, () => plan.catalogue.slice(0, 12)),
    catalogues.objects(plan.catalogue, signal).catch(() => []),
  ]);
  const basis = campaign.risk?.basis;
  const outlook = { horizonYears: basis?.horizonYears, solarActivity: basis?.solarActivity.toLowerCase(), limit: 0 };
  const ranking = basis && (await populations.risk(basis.population, outlook, signal).catch(() => undefined));
  const saver = fileSaver();
  /** @type {FileLink} */
  const fileLink = (name, label = name, style = "") => saver.link(fileUrl(name, catalogue), name, label, style);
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
      !launches && hasEnded(plan) && campaign.model === "earth" && link(`#/stress/${id}`, "Stress test", "button"),
      files.filter((name) => MAIN_FILES.test(name)).map((name) => fileLink(name, `↓ ${name}`, "button")),
    ),
    launches &&
      notice(
        "",
        row(
          `This is the front's campaign of ${counted(campaign.launches, "launch", "launches")}.`,
          link(`#/campaign/${id}`, "Open the whole campaign"),
        ),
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
    dashboard(campaign, {
      valid: true,
      rules,
      catalogue,
      query,
      track,
      sky: objects.map((debris) => [inclinationDeg(debris), altitudeKm(debris)]),
      bands: ranking?.bands,
      addressOf: (each) => withQuery(`#/campaign/${id}`, { launches: each.launches }),
      legActions,
      downloads: downloads(files, fileLink),
    }),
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
