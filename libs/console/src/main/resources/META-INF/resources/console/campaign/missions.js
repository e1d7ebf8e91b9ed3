/** What the campaign's charts share. */
import { date, debrisLabel, toMs } from "../format.js";
import { timeAxis } from "../charts/parts.js";
import { swatch } from "../ui/theme.js";

/** The mission and leg that are shown in detail, counted from 0, and how to choose others. */
/** @typedef {{mission: number, leg: number, choose: (mission: number, leg?: number) => void}} Choice */

/** @param {number} index */
export const missionLabel = (index) => `M${index + 1}`;

/** @template Row @param {(row: Row) => number} indexOf @returns {import("../ui/table.js").Column<Row>} */
export const missionColumn = (indexOf) => ({
  title: "Mission",
  cell: (row) => [swatch(indexOf(row)), missionLabel(indexOf(row))],
  key: indexOf,
});

/** A real campaign has only serviced its objects unless their descents are checked. @param {Api.Campaign} campaign */
export const outcomeOf = ({ outcome, model }) => outcome ?? (model === "earth" ? "serviced" : "removed");

/** 1 where the first leg is from a servicer's place in orbit, and so leaves no visit. @param {Api.Mission} mission */
export const legsBeforeVisits = ({ legs, visits }) => legs.length - (visits.length - 1);

/** From the first launch to the last departure. @param {Api.Campaign} campaign */
export const span = ({ missions }) => ({
  startMjd2000: Math.min(...missions.map((mission) => mission.startMjd2000)),
  endMjd2000: Math.max(...missions.map((mission) => mission.endMjd2000)),
});

/** With room for a label on the first mission. @param {Api.Campaign} campaign */
export function campaignAxis(campaign) {
  if (campaign.missions.length === 0) return timeAxis();
  const { startMjd2000, endMjd2000 } = span(campaign);
  const marginDays = 0.015 * (endMjd2000 - startMjd2000);
  return timeAxis(toMs(startMjd2000 - marginDays), toMs(endMjd2000 + marginDays));
}

/**
 * A point for a visit. A click chooses the leg that leaves it.
 *
 * @param {Api.Mission} mission
 * @param {number} index the mission's
 * @param {number} order
 * @param {number} y
 * @param {Choice} [choice]
 */
export function visitPoint(mission, index, order, y, choice) {
  const visit = mission.visits[order];
  return {
    value: [toMs(visit.arrivalMjd2000), y],
    tip: [
      debrisLabel(visit),
      `${missionLabel(index)}, stop ${order + 1}`,
      `${date(visit.arrivalMjd2000)} to ${date(visit.departureMjd2000)}`,
    ],
    pick: () => choice?.choose(index, order + legsBeforeVisits(mission)),
  };
}
