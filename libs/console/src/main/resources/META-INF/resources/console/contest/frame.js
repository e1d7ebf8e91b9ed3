/** What every page of a contest shows: its name, its terms, and the way to its other pages. */
import { catalogues, contests } from "../api.js";
import { fixed, utc } from "../format.js";
import { download, fill, h } from "../ui/dom.js";
import { badge, heading, stats } from "../ui/layout.js";

const CLOCK_MS = 1000;
const PAGES = { "": "Leaderboard", "/missions": "My team's missions", "/teams": "Teams and tokens" };

/** How often a contest's pages ask for news. */
export const REFRESH_MS = 2000;

/** By this browser's clock. The server's decides what is in time. @param {Api.Contest} contest */
export function phase({ opensAt, closesAt }) {
  if (Date.now() < Date.parse(opensAt)) return "not yet open";
  return Date.now() <= Date.parse(closesAt) ? "open" : "closed";
}

/** @param {Api.Contest} contest */
export const phaseBadge = (contest) => badge(phase(contest) === "open" ? "live" : "", phase(contest));

/** @param {Api.Contest} contest @param {keyof typeof PAGES} current @param {AbortSignal} signal */
export function contestFrame(contest, current, signal) {
  signal.throwIfAborted();
  const state = h("div", {}, phaseBadge(contest));
  const timer = setInterval(() => state.textContent !== phase(contest) && fill(state, phaseBadge(contest)), CLOCK_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
  const tabs = Object.entries(PAGES).map(([page, label]) =>
    h("a", { href: `#/contests/${contest.id}${page}`, "aria-current": page === current && "page" }, label),
  );
  return [
    heading(
      contest.name,
      state,
      h("a", { href: `#/catalogues/${contest.catalogue}`, class: "button" }, "See the objects"),
      download(catalogues.fileUrl(contest.catalogue, "named"), "catalogue.csv", "↓ catalogue.csv"),
      download(contests.rulesUrl(contest.id), "rules.yaml", "↓ rules.yaml"),
    ),
    stats(
      ["Opens", utc(contest.opensAt).slice(0, 16), "UTC"],
      ["Closes", utc(contest.closesAt).slice(0, 16), "UTC"],
      ["Base cost", `${fixed(contest.openingBaseCostMeur, 1)} → ${fixed(contest.closingBaseCostMeur, 1)}`, "MEUR"],
      ["Debris", fixed(contest.debris)],
    ),
    h("nav", { class: "tabs", "aria-label": "Pages of the contest" }, tabs),
  ];
}
