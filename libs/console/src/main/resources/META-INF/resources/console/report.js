/** The entry point of report.html, which carries its data with it. */
import { currentAddress } from "./address.js";
import { dashboard } from "./campaign/dashboard.js";
import { counted } from "./format.js";
import { fill, find, h } from "./ui/dom.js";
import { badge, heading, panel } from "./ui/layout.js";
import { notice } from "./ui/states.js";
import { prose, table } from "./ui/table.js";
import { themeChooser } from "./ui/theme.js";

/** @type {ReportData} */
const { about, campaign, files, tracks, sky, failures, rules } = JSON.parse(find("#data").textContent ?? "");
/** The folder's own name for each mission. */
const names = new Map(campaign.missions.map(({ file }, index) => [file, files[index]]));
campaign.missions.forEach((mission, index) => (mission.file = files[index]));
campaign.front?.forEach((point) => (point.missions = point.missions.map((file) => names.get(file) ?? file)));
document.title = `${about.plan} · Campaign report · Kessler`;
const valid = failures.length === 0;

fill(find(".tools"), themeChooser());
fill(
  find("main"),
  heading(`Campaign report: ${about.plan}`, [
    valid ? badge("good", "✓ valid") : badge("bad", "✕ invalid"),
    h(
      "p",
      { class: "muted" },
      `Catalogue ${about.catalogue}, of ${counted(campaign.catalogueSize, "object")} · written on ${about.date} · dates in UTC`,
    ),
  ]),
  !valid && [
    notice(
      "bad",
      "This campaign is invalid, so its cost does not count. Missions that fail their own checks are not drawn.",
    ),
    panel(
      { title: counted(failures.length, "failed check") },
      table("Failed checks", [prose("Place and cause", String)], failures).element,
    ),
  ],
  dashboard(campaign, {
    valid,
    rules,
    catalogue: about.catalogue,
    sky,
    tablesFirst: true,
    query: currentAddress().query,
    track: async (mission, leg) => tracks[mission][leg],
  }),
);
