/** What the campaign's charts share. */
import { date, debrisLabel, toMs } from "../format.js";
import { timeAxis } from "../charts/parts.js";

/** The mission and leg that are shown in detail, counted from 0, and how to choose others. */
/** @typedef {{mission: number, leg: number, choose: (mission: number, leg?: number) => void}} Choice */

/** @param {number} index */
export const missionLabel = (index) => `M${index + 1}`;

/** The window, and any fixed mission that lies outside it. @param {Api.Campaign} campaign */
export const span = ({ windowStartMjd2000, windowEndMjd2000, missions }) => ({
  startMjd2000: Math.min(windowStartMjd2000, ...missions.map((mission) => mission.startMjd2000)),
  endMjd2000: Math.max(windowEndMjd2000, ...missions.map((mission) => mission.endMjd2000)),
});

/** @param {Api.Campaign} campaign */
export const campaignAxis = (campaign) => timeAxis(toMs(span(campaign).startMjd2000), toMs(span(campaign).endMjd2000));

/** A point for a visit. A click chooses the leg that leaves it. @param {Api.Visit} visit @param {number} mission @param {number} order @param {number} y @param {Choice} [choice] */
export const visitPoint = (visit, mission, order, y, choice) => ({
  value: [toMs(visit.arrivalMjd2000), y],
  tip: [
    `Debris ${debrisLabel(visit)}`,
    `${missionLabel(mission)}, stop ${order + 1}`,
    `${date(visit.arrivalMjd2000)} to ${date(visit.departureMjd2000)}`,
  ],
  pick: () => choice?.choose(mission, order),
});
