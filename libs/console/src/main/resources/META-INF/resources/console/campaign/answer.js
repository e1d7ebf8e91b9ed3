/** What a campaign achieves, what it leaves, and what its figures rest on. */
import { massColumn } from "../catalogue/objects.js";
import { reasonTables } from "../catalogue/reasons.js";
import { counted, fixed, percent, rough } from "../format.js";
import { h } from "../ui/dom.js";
import { grid, panel, sentences, stats } from "../ui/layout.js";
import { notice } from "../ui/states.js";
import { number } from "../ui/table.js";
import { labelled } from "../wording.js";
import { outcomeOf } from "./missions.js";

const KG_PER_TONNE = 1000;

/** @param {{massKg?: number}} object */
const hasMass = ({ massKg }) => massKg !== undefined;

/** The mass of those that have one, and what qualifies it. @param {{massKg?: number, massAssumed?: boolean}[]} objects */
function tonnes(objects) {
  const known = objects.filter(hasMass);
  const [unknown, assumed] = [objects.length - known.length, known.filter(({ massAssumed }) => massAssumed).length];
  const unit = [
    "t",
    assumed && `${fixed(assumed)} of the masses assumed`,
    unknown && `and ${fixed(unknown)} of unknown mass`,
  ];
  const value = fixed(known.reduce((sum, { massKg = 0 }) => sum + massKg, 0) / KG_PER_TONNE, 2);
  return known.length > 0 && { value, unit: unit.filter(Boolean).join(", ") };
}

/** What is done, and for how much. @param {Api.Campaign} campaign @param {boolean} valid @returns {Parameters<typeof stats>} */
export function figuresOf(campaign, valid) {
  const outcome = outcomeOf(campaign);
  const mass = tonnes(campaign.missions.flatMap((mission) => mission.visits));
  const inOrbit = campaign.missions.length - campaign.launches;
  return [
    campaign.risk && ["Collision risk removed", percent(campaign.risk.share), "of the whole"],
    [`Objects ${outcome}`, fixed(campaign.removed), `of ${fixed(campaign.removed + campaign.left.length)}`],
    mass && [`Mass ${outcome}`, mass.value, mass.unit],
    [valid ? "Money spent" : "Money spent, not valid", fixed(campaign.spentMeur, 2), "MEUR"],
    ["Launches", fixed(campaign.launches), inOrbit ? `and ${counted(inOrbit, "servicer")} in orbit` : ""],
  ];
}

/** @param {Api.Campaign} campaign */
function lead(campaign) {
  const { risk, removed, spentMeur, removedFragmentYears, totalFragmentYears } = campaign;
  const isServiced = outcomeOf(campaign) === "serviced";
  return h(
    "p",
    { class: "lead" },
    `For ${fixed(spentMeur)} MEUR this campaign ${isServiced ? "services" : "removes"} ${counted(removed, "object")}`,
    risk
      ? `, and with ${removed === 1 ? "it" : "them"} ${percent(risk.share)} of the sky's collision risk: ${rough(removedFragmentYears)} of ${rough(totalFragmentYears)} fragment-years.`
      : ".",
    isServiced && " Their descent is not checked, so none is shown to come down.",
  );
}

/** @param {Api.Campaign} campaign @param {boolean} valid */
export function headline(campaign, valid) {
  const { risk, deltaVMps, costMeur, leftCostMeur } = campaign;
  const marginMps = campaign.missions.reduce((sum, { budgetMps }) => sum + budgetMps.margin, 0);
  return [
    valid && campaign.removed > 0 && lead(campaign),
    stats(
      ...figuresOf(campaign, valid),
      risk && ["Collisions avoided", rough(risk.collisionsAvoided, 2), "catastrophic, expected"],
      risk && ["Cost of each avoided", rough(risk.meurPerCollisionAvoided), "MEUR"],
      !risk && [
        "Total Δv",
        fixed(deltaVMps + marginMps),
        marginMps ? `m/s, with a margin of ${fixed(marginMps)}` : "m/s",
      ],
    ),
    leftCostMeur > 0 &&
      h(
        "p",
        { class: "muted" },
        `The search's objective is ${fixed(costMeur, 2)} MEUR: the money, plus a penalty of `,
        `${fixed(leftCostMeur, 2)} for the objects left, which nobody pays.`,
      ),
    campaign.warnings.map((warning) => notice("warn", labelled(warning))),
  ];
}

/** @param {Api.Campaign} campaign */
export function leftPanel({ left, leftCostMeur, risk }) {
  const objects = left.map((object) => ({
    ...object,
    reason: object.reason ?? "no mission visits it, and no one rule is known to be the cause",
  }));
  const mass = tonnes(left);
  const penalty = number("Penalty MEUR", (/** @type {Api.LeftObject} */ object) => object.valueMeur, 2);
  return (
    left.length > 0 &&
    panel(
      {
        title: "Left in orbit",
        note: counted(left.length, "object") + (mass ? `, weighing ${mass.value} ${mass.unit}` : ""),
      },
      reasonTables("Left in orbit", objects, [...(mass ? [massColumn] : []), ...(leftCostMeur > 0 ? [penalty] : [])]),
      risk && sentences(risk.setAside.map(labelled)),
    )
  );
}

/** @param {Api.Campaign} campaign @param {{rules: string, catalogue: string}} source the rules as YAML, and the catalogue's name */
export function basisPanels({ assumptions, notes = [], risk, catalogue: hash }, { rules, catalogue }) {
  const sources = [`The catalogue “${catalogue}”, whose hash is ${hash}.`, ...(risk?.basis.sources ?? [])];
  return grid(
    panel(
      { title: "Assumptions" },
      sentences([...new Set([...assumptions, ...(risk?.basis.assumptions ?? [])])].map(labelled)),
      h("details", {}, h("summary", {}, "The rules"), h("pre", {}, rules)),
    ),
    notes.length > 0 && panel({ title: "How the data were read" }, sentences(notes.map(labelled))),
    panel({ title: "Sources" }, sentences(sources)),
  );
}
