/** Every mission's money, Δv and mass, line by line. */
import { labelOf } from "../rules/words.js";
import { grid, panel } from "../ui/layout.js";
import { pinned, prose, summed, table } from "../ui/table.js";
import { missionColumn } from "./missions.js";

/** @typedef {[title: string, figure: (mission: Api.Mission) => number]} Line */

/** @type {Line[]} */
const DELTA_VS = [
  ["Launch", ({ budgetMps }) => budgetMps.launch],
  ["Transfers", ({ budgetMps }) => budgetMps.transfers],
  ["Tow", ({ budgetMps }) => budgetMps.tow],
  ["Proximity", ({ budgetMps }) => budgetMps.proximity],
  ["Drag", ({ budgetMps }) => budgetMps.drag],
  ["Disposal", ({ budgetMps }) => budgetMps.disposal],
  ["Spent", ({ deltaVMps }) => deltaVMps],
  ["Margin", ({ budgetMps }) => budgetMps.margin],
  ["Total", ({ deltaVMps, budgetMps }) => deltaVMps + budgetMps.margin],
];

/** @type {Line[]} */
const MASSES = [
  ["Dry", ({ massesKg }) => massesKg.dry],
  ["Kits", ({ massesKg }) => massesKg.kits],
  ["Burnt", ({ massesKg }) => massesKg.propellant],
  ["Reserve", ({ massesKg }) => massesKg.reserve],
  ["At start", ({ launchMassKg }) => launchMassKg],
];

/** The parts of a mission's cost. GTOC9 has two, and so has a plan that was stored with its prices. @param {Api.Campaign} campaign @returns {Line[]} */
export const costLines = ({ model, missions }) =>
  model === "earth" && missions.every(({ costsMeur }) => costsMeur)
    ? [
        ["Launch", ({ costsMeur }) => costsMeur?.launch ?? 0],
        ["Servicer", ({ costsMeur }) => costsMeur?.servicer ?? 0],
        ["Kits", ({ costsMeur }) => costsMeur?.kits ?? 0],
        ["Operations", ({ costsMeur }) => costsMeur?.operations ?? 0],
      ]
    : [
        ["Launch", ({ baseCostMeur }) => baseCostMeur],
        ["Mass", ({ massCostMeur }) => massCostMeur],
      ];

/** @param {Api.Mission} mission */
const limits = ({ limitedBy = [] }) => limitedBy.map((key) => labelOf(key).split(",")[0]).join(", ") || "none";

/** @param {Api.Campaign} campaign */
export function budgetPanels(campaign) {
  const { missions } = campaign;
  const name = missionColumn((/** @type {Api.Mission} */ mission) => missions.indexOf(mission));
  /** The last line is the sum. @param {string} title @param {string} note @param {number} span @param {Line[]} lines */
  function budget(title, note, span, lines, digits = 1) {
    const columns = lines.map(([line, figure]) => summed(line, figure, digits));
    const all = [name, ...columns.slice(0, -1), ...columns.slice(-1).map(pinned)];
    return panel({ title, note, span }, table(title, all, missions, { pageSize: 14 }).element);
  }
  const isEarth = campaign.model === "earth";
  const hasLimits = isEarth && missions.some(({ limitedBy }) => limitedBy);
  return grid(
    budget(
      "Costs",
      "MEUR",
      isEarth ? (hasLimits ? 7 : 12) : 4,
      [...costLines(campaign), ["Total", ({ costMeur }) => costMeur]],
      2,
    ),
    hasLimits &&
      panel(
        { title: "Limits that bind", note: "easing one could give a better campaign", span: 5 },
        table("Limits that bind", [name, prose("Rules", limits)], missions, { pageSize: 14 }).element,
      ),
    budget("Δv budget", "m/s", isEarth ? 7 : 3, isEarth ? DELTA_VS : [["Transfers", ({ deltaVMps }) => deltaVMps]]),
    budget("Masses", "kg; the reserve is the propellant left at the end", 5, MASSES),
  );
}
