/** What a campaign achieves, what it leaves, and what its figures rest on. */
import { counted, date, debrisLabel, fixed } from "../format.js";
import { h } from "../ui/dom.js";
import { grid, panel, stats } from "../ui/layout.js";
import { notice } from "../ui/states.js";
import { number, prose, table, text } from "../ui/table.js";
import { swatch } from "../ui/theme.js";
import { missionLabel } from "./missions.js";

const KG_PER_TONNE = 1000;

/** @param {{massKg?: number}} object */
const hasMass = ({ massKg }) => massKg !== undefined;

/** The mass of those that have one, in words. @param {{massKg?: number}[]} objects */
function tonnes(objects) {
  const known = objects.filter(hasMass);
  const value = fixed(known.reduce((sum, { massKg = 0 }) => sum + massKg, 0) / KG_PER_TONNE, 2);
  const unknown = objects.length - known.length;
  return { value, unit: unknown ? `t, and ${fixed(unknown)} of unknown mass` : "t", isKnown: known.length > 0 };
}

/** @param {Api.Campaign} campaign @param {boolean} valid */
export function headline(campaign, valid) {
  const removed = tonnes(campaign.missions.flatMap((mission) => mission.visits));
  const left = tonnes(campaign.left);
  const inOrbit = campaign.missions.length - campaign.launches;
  /** @type {Parameters<typeof stats>} */
  const mass = removed.isKnown ? [["Mass removed", removed.value, removed.unit]] : [];
  return [
    stats(
      ...mass,
      ["Objects removed", fixed(campaign.removed), `of ${fixed(campaign.removed + campaign.left.length)}`],
      [valid ? "Money spent" : "Money spent, not valid", fixed(campaign.spentMeur, 2), "MEUR"],
      ["Objects left", fixed(campaign.left.length), left.isKnown ? `weighing ${left.value} ${left.unit}` : ""],
      ["Launches", fixed(campaign.launches), inOrbit ? `and ${counted(inOrbit, "servicer")} in orbit` : ""],
      ["Total Δv", fixed(campaign.deltaVMps), "m/s"],
    ),
    campaign.left.length > 0 &&
      h(
        "p",
        { class: "muted" },
        `The search's objective is ${fixed(campaign.costMeur, 2)} MEUR: the money, plus a penalty of `,
        `${fixed(campaign.leftCostMeur, 2)} for the objects left, which nobody pays.`,
      ),
    campaign.warnings.map((warning) => notice("warn", warning)),
  ];
}

/** @param {Api.Campaign} campaign */
export const leftPanel = ({ left }) =>
  left.length > 0 &&
  panel(
    { title: "Left in orbit" },
    table(
      "Left in orbit",
      [
        prose("Object", debrisLabel),
        ...(left.some(hasMass) ? [number("Mass kg", (/** @type {Api.LeftObject} */ object) => object.massKg)] : []),
        number("Penalty MEUR", (object) => object.valueMeur, 2),
        prose("Why", (object) => object.reason ?? "no mission visits it, and no one rule is known to be the cause"),
      ],
      left,
      { pageSize: 8 },
    ).element,
  );

/** @param {Api.Campaign} campaign */
export function removalsPanel({ missions }) {
  const rows = missions
    .flatMap((mission, index) =>
      mission.visits.map((visit) => ({
        ...visit,
        index,
        tow: mission.phases.find(({ phase, objectId }) => phase === "tow" && objectId === visit.id),
      })),
    )
    .sort((a, b) => a.arrivalMjd2000 - b.arrivalMjd2000);
  /** @typedef {(typeof rows)[number]} Removal */
  /** @param {Removal} removal */
  const means = ({ tow, index }) => {
    if (tow) return `towed to ${fixed(tow.endPerigeeKm)} × ${fixed(tow.endApogeeKm)} km by ${date(tow.endMjd2000)}`;
    return missions[index].kits > 0 ? "kit" : "handed over where it is";
  };
  return panel(
    { title: "Removed", note: "in order of arrival" },
    table(
      "Removed",
      [
        text("Arrival", (row) => date(row.arrivalMjd2000)),
        text("Departure", (row) => date(row.departureMjd2000)),
        prose("Object", debrisLabel),
        ...(rows.some(hasMass) ? [number("Mass kg", (/** @type {Removal} */ row) => row.massKg)] : []),
        { title: "Mission", cell: ({ index }) => [swatch(index), missionLabel(index)], key: (row) => row.index },
        text("How", means),
      ],
      rows,
      { pageSize: 12 },
    ).element,
  );
}

/** @param {Api.Campaign} campaign @param {string} rules as YAML */
export const assumptionsPanel = ({ assumptions }, rules) =>
  grid(
    panel(
      { title: "Assumptions" },
      h(
        "ul",
        { class: "sentences" },
        assumptions.map((sentence) => h("li", {}, sentence)),
      ),
      h("details", {}, h("summary", {}, "The rules"), h("pre", {}, rules)),
    ),
  );
