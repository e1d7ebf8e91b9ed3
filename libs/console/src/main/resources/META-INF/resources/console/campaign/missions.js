/** What the campaign's charts share. */
import { date, debrisLabel, toMs } from "../format.js";
import { timeAxis } from "../charts/parts.js";

/** The mission and leg that are shown in detail, counted from 0, and how to choose others. */
/** @typedef {{mission: number, leg: number, choose: (mission: number, leg?: number) => void}} Choice */

/** @param {number} index */
export const missionLabel = (index) => `M${index + 1}`;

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
 * @param {Api.Visit} visit
 * @param {number} mission
 * @param {number} order
 * @param {number} y
 * @param {Choice} [choice]
 */
export const visitPoint = (visit, mission, order, y, choice) => ({
  value: [toMs(visit.arrivalMjd2000), y],
  tip: [
    `Debris ${debrisLabel(visit)}`,
    `${missionLabel(mission)}, stop ${order + 1}`,
    `${date(visit.arrivalMjd2000)} to ${date(visit.departureMjd2000)}`,
  ],
  pick: () => choice?.choose(mission, order),
});
