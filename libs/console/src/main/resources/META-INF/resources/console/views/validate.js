/** Checks mission files, and shows each failure at its line. */
import { remember } from "../address.js";
import { catalogues, validate } from "../api.js";
import { counted, fixed } from "../format.js";
import { h } from "../ui/dom.js";
import { dropZone, field, fields } from "../ui/forms.js";
import { badge, heading, panel, stats } from "../ui/layout.js";
import { empty, notice, slot } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { failureList } from "./failures.js";
import { sortOut } from "./folder.js";
import { catalogueSelect, rulesSelect } from "./shared.js";

/** @param {Api.Validation} report */
function missionTable({ missions, failures }) {
  /** @param {{file: string}} mission */
  const failed = ({ file }) => failures.filter((failure) => failure.file === file).length;
  return table(
    "Files",
    [
      text("File", (mission) => mission.file),
      {
        title: "Checks",
        cell: (mission) => (failed(mission) ? badge("bad", `✕ ${failed(mission)} failed`) : badge("good", "✓ passed")),
        key: failed,
        pinned: true,
      },
      number("Debris", (mission) => mission.summary?.debrisIds.length),
      number("Δv m/s", (mission) => mission.summary?.deltaVMps, 1),
      number("Start kg", (mission) => mission.summary?.launchMassKg, 1),
      number("Worst miss m", (mission) => mission.summary?.worstMissM, 2),
    ],
    missions,
  ).element;
}

/** @param {Api.Validation} report */
const validHeadline = (report) => [
  notice("good", h("strong", {}, "✓ Valid: every check passed")),
  stats(
    ["Money spent", fixed(report.missionsCostMeur, 4), "MEUR"],
    report.costMeur > report.missionsCostMeur && [
      "Objective, with the penalty for objects left",
      fixed(report.costMeur, 4),
      "MEUR",
    ],
    ["Missions", fixed(report.missions.length)],
    [
      `Objects ${report.outcome ?? "removed"}`,
      fixed(report.removed),
      `of ${fixed(report.removed + report.leftIds.length)}`,
    ],
    ["Δv spent", fixed(report.deltaVMps, 1), "m/s"],
  ),
];

/** @type {View} */
export async function validateView({ query, signal }) {
  const [stored, rules] = await Promise.all([catalogues.list(signal), rulesSelect(query.get("rules"), signal)]);
  const catalogue = catalogueSelect(stored, query.get("catalogue"));
  const result = slot();
  /** @type {File[]} */
  let dropped = [];
  let wasFolder = false;

  async function check() {
    const { missions, catalogueFile, rulesFile, unused } = sortOut(dropped, wasFolder);
    catalogue.disabled = Boolean(catalogueFile);
    rules.element.disabled = Boolean(rulesFile);
    if (missions.length === 0)
      return empty("No mission files yet", "Those dropped together are checked as one campaign.");
    if (!catalogueFile && stored.length === 0) {
      throw new Error("There is no catalogue yet. Drop a plan's whole folder, or add one under Catalogue.");
    }
    const body = new FormData();
    if (catalogueFile) body.set("catalogueFile", catalogueFile);
    else body.set("catalogue", catalogue.value);
    body.set("rules", await (rulesFile ?? rules).text());
    missions.forEach((file) => body.append("missions", file));
    const report = await validate(body);
    return [
      (catalogueFile || rulesFile || unused.length > 0) &&
        notice(
          "",
          catalogueFile && h("p", {}, `Checked against the catalogue in ${catalogueFile.name}.`),
          rulesFile && h("p", {}, `Checked under the rules in ${rulesFile.name}.`),
          unused.length > 0 && h("p", {}, `Not checked: ${unused.map(({ name }) => name).join(", ")}.`),
        ),
      report.valid
        ? validHeadline(report)
        : notice("bad", h("strong", {}, `✕ Invalid: ${counted(report.failures.length, "check")} failed`)),
      panel({ title: "Files" }, missionTable(report)),
      !report.valid && panel({ title: "Failed checks" }, await failureList(report.failures, missions)),
    ];
  }
  const run = () => result.load("Checking", check);
  const problem = fields(field("Catalogue", catalogue), field("Rules", rules.element));
  if (stored.length > 0 && !query.has("rules")) await rules.suit(catalogue.value);
  problem.addEventListener("change", async ({ target }) => {
    if (target === catalogue) await rules.suit(catalogue.value);
    remember({ catalogue: catalogue.value, rules: rules.element.value });
    run();
  });
  const zone = dropZone(
    {
      label: "Drop mission files or a plan's folder here, or choose the files",
      hint: "mission-01.txt or mission-01.json, and so on. A catalogue.csv or a .yaml file among them is used in place of the choice above",
      multiple: true,
      folders: true,
    },
    (files, isFolder) => {
      [dropped, wasFolder] = [files, isFolder];
      run();
    },
  );
  run();
  return [heading("Validate"), panel({ title: "Mission files" }, problem, zone), result.element];
}
