/** The console's entry point: it shows the view that the address names. */
import { currentAddress } from "./address.js";
import { leaderboardView } from "./contest/leaderboard.js";
import { contestsView } from "./contest/list.js";
import { missionsView } from "./contest/missions.js";
import { newContestView } from "./contest/new.js";
import { teamsView } from "./contest/teams.js";
import { fill, find, link } from "./ui/dom.js";
import { empty, slot } from "./ui/states.js";
import { themeChooser } from "./ui/theme.js";
import { tokenButton } from "./ui/token.js";
import { campaignView, latestCampaignView } from "./views/campaign.js";
import { catalogueView } from "./views/catalogue.js";
import { cataloguesView } from "./views/catalogues.js";
import { compareView } from "./views/compare.js";
import { legsView } from "./views/legs.js";
import { newPlanView } from "./views/new-plan.js";
import { planView } from "./views/plan.js";
import { plansView } from "./views/plans.js";
import { riskView, skiesView } from "./views/risk.js";
import { stressView } from "./views/stress.js";
import { sweepsView, sweepView } from "./views/sweeps.js";
import { validateView } from "./views/validate.js";

/** Each path, its view, and the tab that it belongs to. @type {[RegExp, View, string][]} */
const ROUTES = [
  [/^\/catalogues$/, cataloguesView, "catalogues"],
  [/^\/catalogues\/([\w-]+)$/, catalogueView, "catalogues"],
  [/^\/risk$/, skiesView, "risk"],
  [/^\/risk\/([\w-]+)$/, riskView, "risk"],
  [/^\/?$|^\/plans$/, plansView, "plans"],
  [/^\/plans\/new$/, newPlanView, "plans"],
  [/^\/plans\/([\w-]+)$/, planView, "plans"],
  [/^\/compare$/, compareView, "plans"],
  [/^\/sweeps$/, sweepsView, "plans"],
  [/^\/sweeps\/([\w-]+)$/, sweepView, "plans"],
  [/^\/stress\/([\w-]+)$/, stressView, "campaign"],
  [/^\/campaign$/, latestCampaignView, "campaign"],
  [/^\/campaign\/([\w-]+)$/, campaignView, "campaign"],
  [/^\/legs$/, legsView, "legs"],
  [/^\/validate$/, validateView, "validate"],
  [/^\/contests$/, contestsView, "contests"],
  [/^\/contests\/new$/, newContestView, "contests"],
  [/^\/contests\/([\w-]+)$/, leaderboardView, "contests"],
  [/^\/contests\/([\w-]+)\/teams$/, teamsView, "contests"],
  [/^\/contests\/([\w-]+)\/missions$/, missionsView, "contests"],
];

/** @type {View} */
const unknownView = async () => empty("There is no view at this address", link("#/plans", "Go to the plans"));

const main = find("main");
const page = slot(main);
let visit = new AbortController();

async function show() {
  const { path, query } = currentAddress();
  const [pattern, view, tab] = ROUTES.find(([pattern]) => pattern.test(path)) ?? [/^/, unknownView, ""];
  for (const anchor of document.querySelectorAll(".bar nav a")) {
    anchor.ariaCurrent = anchor.getAttribute("href") === `#/${tab}` ? "page" : null;
  }
  await page.load("Loading", () => {
    visit.abort();
    visit = new AbortController();
    return view({ id: pattern.exec(path)?.[1] ?? "", query, signal: visit.signal });
  });
  document.title = [main.querySelector("h1")?.textContent, "Kessler"].filter(Boolean).join(" · ");
}

fill(find(".tools"), tokenButton(), themeChooser());
addEventListener("hashchange", () => {
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
  show();
});
// A file that misses its drop zone would otherwise replace the console.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
show();
