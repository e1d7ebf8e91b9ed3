/** Every mission's Δv and mass, line by line. */
import { grid, panel } from "../ui/layout.js";
import { number, table } from "../ui/table.js";
import { swatch } from "../ui/theme.js";
import { missionLabel } from "./missions.js";

/** @typedef {import("../ui/table.js").Column<Api.Mission>} Column */

/** @type {[title: string, line: keyof Api.Budget][]} */
const SPENT_LINES = [
  ["Launch", "launch"],
  ["Transfers", "transfers"],
  ["Tow", "tow"],
  ["Proximity", "proximity"],
  ["Drag", "drag"],
  ["Disposal", "disposal"],
];

/** @param {Api.Campaign} campaign */
export function budgetPanels({ missions, model }) {
  /** @type {Column} */
  const name = {
    title: "Mission",
    cell: (mission) => [swatch(missions.indexOf(mission)), missionLabel(missions.indexOf(mission))],
    key: (mission) => missions.indexOf(mission),
  };
  /** @type {Column[]} */
  const earthLines = [
    ...SPENT_LINES.map(([title, line]) => number(title, (/** @type {Api.Mission} */ each) => each.budgetMps[line], 1)),
    number("Spent", (mission) => mission.deltaVMps, 1),
    number("Margin", (mission) => mission.budgetMps.margin, 1),
    number("Total", (mission) => mission.deltaVMps + mission.budgetMps.margin, 1),
  ];
  /** @type {Column[]} */
  const gtoc9Lines = [number("Transfers", (mission) => mission.deltaVMps, 1)];
  /** @type {Column[]} */
  const masses = [
    number("Dry", (mission) => mission.massesKg.dry, 1),
    number("Kits", (mission) => mission.massesKg.kits, 1),
    number("Burnt", (mission) => mission.massesKg.propellant, 1),
    number("Reserve", (mission) => mission.massesKg.reserve, 1),
    number("At start", (mission) => mission.launchMassKg, 1),
  ];
  const isEarth = model === "earth";
  return grid(
    panel(
      { title: "Δv budget", note: "m/s", span: isEarth ? 7 : 4 },
      table("Δv budget", [name, ...(isEarth ? earthLines : gtoc9Lines)], missions, { pageSize: 14 }).element,
    ),
    panel(
      { title: "Masses", note: "kg; the reserve is the propellant left at the end", span: isEarth ? 5 : 8 },
      table("Masses", [name, ...masses], missions, { pageSize: 14 }).element,
    ),
  );
}
