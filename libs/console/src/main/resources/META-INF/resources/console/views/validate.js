/** Checks mission files, and shows each failure at its line. */
import { remember } from "../address.js";
import { catalogues, validate } from "../api.js";
import { brief, counted, fixed } from "../format.js";
import { button, h } from "../ui/dom.js";
import { dropZone, field, fields } from "../ui/forms.js";
import { badge, heading, panel, stack, stats } from "../ui/layout.js";
import { empty, notice, slot } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { catalogueSelect, noCatalogue, rulesSelect } from "./shared.js";

/** No more of a file is read for its listing. The validator refuses a longer one. */
const MAX_BYTES = 8_000_000;
const MAX_LINE_CHARS = 400;
const FAILURES_AT_ONCE = 20;

/** The failed line, between its neighbours. @param {string[]} lines @param {number} line counted from 1 */
const listing = (lines, line) =>
  h(
    "div",
    { class: "listing", tabindex: 0, role: "group", "aria-label": `Line ${line} and its neighbours` },
    [line - 1, line, line + 1]
      .filter((each) => lines[each - 1] !== undefined)
      .map((each) =>
        h(
          "div",
          { class: each === line && "bad" },
          h("span", {}, String(each)),
          lines[each - 1].slice(0, MAX_LINE_CHARS),
        ),
      ),
  );

/** @param {Api.Failure} failure @param {string[] | undefined} lines */
function explained({ file, line, check, message, measured, limit, unit }, lines) {
  /** @param {string} name @param {number | null} value */
  const quantity = (name, value) => value !== null && ` · ${name} ${brief(value)} ${unit}`;
  const place = (file || "Campaign") + (line > 0 ? ` line ${line}` : "");
  return h(
    "div",
    { class: "failure" },
    h(
      "p",
      {},
      [badge("bad", `check ${check}`), " ", h("strong", {}, place), `: ${message}`],
      h("span", { class: "muted" }, quantity("measured", measured), quantity("limit", limit)),
    ),
    lines && line > 0 && listing(lines, line),
  );
}

/** @param {Api.Failure[]} failures @param {File[]} files */
async function failurePanel(failures, files) {
  /** @type {Map<string, string[]>} */
  const lines = new Map();
  for (const file of files.filter(({ name }) => failures.some((failure) => failure.file === name))) {
    lines.set(file.name, (await file.slice(0, MAX_BYTES).text()).split(/\r\n|\r|\n/));
  }
  const list = stack();
  const showMore = () => {
    const next = failures.slice(list.children.length, list.children.length + FAILURES_AT_ONCE);
    list.append(...next.map((failure) => explained(failure, lines.get(failure.file))));
    more.hidden = list.children.length === failures.length;
  };
  const more = button("Show more", showMore);
  showMore();
  return panel({ title: "Failed checks" }, list, more);
}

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
    ["Objective, with the penalty for objects left", fixed(report.costMeur, 4), "MEUR"],
    ["Missions", fixed(report.missions.length)],
    ["Objects removed", fixed(report.removed), `of ${fixed(report.removed + report.leftIds.length)}`],
    ["Total Δv", fixed(report.deltaVMps, 1), "m/s"],
  ),
];

/** @type {View} */
export async function validateView({ query, signal }) {
  const [stored, rules] = await Promise.all([catalogues.list(signal), rulesSelect(query.get("rules"), signal)]);
  if (stored.length === 0) return [heading("Validate"), noCatalogue()];
  const catalogue = catalogueSelect(stored, query.get("catalogue"));
  const result = slot();
  /** @type {File[]} */
  let dropped = [];

  async function check() {
    const ruleFiles = dropped.filter(({ name }) => /\.ya?ml$/i.test(name));
    const files = dropped.filter((file) => !ruleFiles.includes(file));
    if (files.length === 0) return empty("No mission files yet", "Those dropped together are checked as one campaign.");
    if (ruleFiles.length > 1) throw new Error("There is more than one rules file. Drop the missions with only one.");
    const body = new FormData();
    body.set("catalogue", catalogue.value);
    body.set("rules", await (ruleFiles[0] ?? rules).text());
    files.forEach((file) => body.append("missions", file));
    const report = await validate(body);
    return [
      ruleFiles.map(({ name }) => notice("", `Checked under the rules in ${name}`)),
      report.valid
        ? validHeadline(report)
        : notice("bad", h("strong", {}, `✕ Invalid: ${counted(report.failures.length, "check")} failed`)),
      panel({ title: "Files" }, missionTable(report)),
      !report.valid && (await failurePanel(report.failures, files)),
    ];
  }
  const run = () => result.load("Checking", check);
  const problem = fields(field("Catalogue", catalogue), field("Rules", rules.element));
  problem.addEventListener("change", () => {
    remember({ catalogue: catalogue.value, rules: rules.element.value });
    run();
  });
  const zone = dropZone(
    {
      label: "Drop mission files here, or choose them",
      hint: "mission-01.txt or mission-01.json, and so on. A .yaml file among them gives the rules",
      multiple: true,
    },
    (files) => {
      dropped = files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
      run();
    },
  );
  run();
  return [heading("Validate"), panel({ title: "Mission files" }, problem, zone), result.element];
}
