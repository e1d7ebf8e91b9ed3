/** What becomes of each object and each servicer. */
import { massColumn } from "../catalogue/objects.js";
import { date, debrisLabel, fixed, rough } from "../format.js";
import { panel } from "../ui/layout.js";
import { number, pinned, prose, table, text } from "../ui/table.js";
import { missionColumn, outcomeOf } from "./missions.js";

const YEAR_DAYS = 365.25;

/** @typedef {{index: number, label: string, mjd2000: number, means: string, end?: Api.Disposal} & Partial<Api.Visit>} Row */

/** @param {Api.Disposal} end */
function ruleMet({ rule, lifetimeDays = 0 }) {
  if (rule === "decay") return `decay in ${fixed(lifetimeDays / YEAR_DAYS, 1)} years`;
  return rule === "controlled_reentry" ? "controlled re-entry" : "none: not checked";
}

/** @param {Api.Mission} mission @param {Api.Visit} visit */
function meansOf({ phases, kits }, { id, disposal }) {
  const tow = phases.find(({ phase, objectId }) => phase === "tow" && objectId === id);
  const kit = (disposal ? disposal.kitKg > 0 : kits > 0) && "kit";
  const towed = tow && `towed to ${fixed(tow.endPerigeeKm)} × ${fixed(tow.endApogeeKm)} km`;
  return [towed, kit].filter(Boolean).join(", then ") || "handed over where it is";
}

/** @param {Api.Mission} mission @param {number} index @returns {Row[]} */
function rowsOf(mission, index) {
  const { visits, disposal: end, endMjd2000: mjd2000 } = mission;
  return [
    ...visits.map((visit) => ({
      ...visit,
      index,
      label: debrisLabel(visit),
      mjd2000: visit.arrivalMjd2000,
      means: meansOf(mission, visit),
      end: visit.disposal,
    })),
    ...(end
      ? [
          {
            index,
            label: "Servicer",
            mjd2000,
            means: end.kitKg > 0 ? "kit" : "own engine",
            end,
            massKg: mission.massesKg.dry,
          },
        ]
      : []),
  ];
}

/** @type {import("../ui/table.js").Column<Row>[]} */
const END_COLUMNS = [
  number("Kit kg", ({ end }) => end?.kitKg || null),
  number("Last burn m/s", ({ end }) => end?.deltaVMps, 1),
  text("End orbit km", ({ end }) => (end ? `${fixed(end.perigeeKm)} × ${fixed(end.apogeeKm)}` : "–")),
  text("Re-entry", ({ end }) => (end?.reentryMjd2000 === undefined ? "–" : date(end.reentryMjd2000))),
  text("Controlled", ({ end }) => (end?.controlled ? "yes" : end?.rule === "decay" ? "no" : "–")),
  {
    ...number("Casualty risk", ({ end }) => end?.casualtyRisk),
    cell: ({ end }) => end?.casualtyRisk?.toExponential(1) ?? "–",
    isAssumed: ({ end }) => end?.casualtyRisk !== undefined && end.casualtyRiskAssumed,
  },
  pinned(text("Rule met", ({ end }) => (end ? ruleMet(end) : "–"))),
];

/** @param {Api.Campaign} campaign */
export function disposalPanel(campaign) {
  const rows = campaign.missions.flatMap(rowsOf);
  const hasEnds = rows.some(({ end }) => end);
  const title = hasEnds ? "Disposal" : outcomeOf(campaign) === "removed" ? "Removed" : "Serviced";
  /** @type {import("../ui/table.js").Column<Row>} */
  const risk = { ...number("Fragment-years", (row) => row.fragmentYears), cell: (row) => rough(row.fragmentYears) };
  return panel(
    {
      title,
      note: hasEnds
        ? "the casualty risk is that of an uncontrolled re-entry; an assumed one is a screening figure from the mass"
        : "",
    },
    table(
      title,
      [
        missionColumn((row) => row.index),
        prose("Object", (row) => row.label),
        ...(rows.some(({ massKg }) => massKg) ? [massColumn] : []),
        ...(campaign.risk ? [risk] : []),
        text("Date", (row) => date(row.mjd2000)),
        text("How", (row) => row.means),
        ...(hasEnds ? END_COLUMNS : []),
      ],
      rows,
      { pageSize: hasEnds ? 30 : 12 },
    ).element,
  );
}
