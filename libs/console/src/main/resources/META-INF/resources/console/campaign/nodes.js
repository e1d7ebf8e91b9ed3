/**
 * Node against time. J2 turns every node by up to several degrees a day, and only the differences matter to a plan,
 * so the nodes are drawn in a frame that turns at the debris' median rate.
 */
import { dots, line, shape, tag, timeAxis, yAxis } from "../charts/parts.js";
import { degrees, toMs, wrapped } from "../format.js";
import { colour, seriesColour } from "../ui/theme.js";
import { campaignAxis, legsBeforeVisits, missionLabel, span, visitPoint } from "./missions.js";

/** @typedef {import("./missions.js").Choice} Choice */
/** @typedef {[mjd2000: number, nodeDeg: number]} Point */
/** @typedef {(visit: Api.Visit, mjd2000: number) => Point} Frame */

/** In degrees a day. @param {Api.Visit[]} visits */
export const medianDrift = (visits) =>
  degrees(visits.map((visit) => visit.nodeRateRadPerDay).sort((a, b) => a - b)[visits.length >> 1]);

/** @param {Api.Visit[]} visits @param {number} startMjd2000 @param {number} zeroDeg @returns {Frame} */
function turningFrame(visits, startMjd2000, zeroDeg = 0) {
  const driftDegPerDay = medianDrift(visits);
  return (visit, mjd2000) => {
    const nodeDeg = degrees(visit.nodeRad + visit.nodeRateRadPerDay * (mjd2000 - visit.arrivalMjd2000));
    return [mjd2000, nodeDeg - zeroDeg - driftDegPerDay * (mjd2000 - startMjd2000)];
  };
}

/**
 * Each stay's two ends, moved by whole turns so that every leg goes the short way.
 *
 * @param {Api.Mission} mission
 * @param {Frame} frame
 */
function stays(mission, frame) {
  let lastDeg = 0;
  return mission.visits.map((visit) => {
    const turnsDeg = 360 * Math.round((lastDeg - frame(visit, visit.arrivalMjd2000)[1]) / 360);
    /** @type {(mjd2000: number) => Point} */
    const at = (mjd2000) => [mjd2000, frame(visit, mjd2000)[1] + turnsDeg];
    lastDeg = at(visit.departureMjd2000)[1];
    return { at, ends: [at(visit.arrivalMjd2000), at(visit.departureMjd2000)] };
  });
}

/** The path, cut where it leaves 0 to 360°, and with a gap after it. @param {Point[]} path */
function wrapPath(path) {
  const data = [[toMs(path[0][0]), wrapped(path[0][1])]];
  for (let index = 1; index < path.length; index++) {
    const [[fromMjd2000, fromDeg], [toMjd2000, toDeg]] = [path[index - 1], path[index]];
    const rising = toDeg > fromDeg;
    for (let turn = Math.floor(fromDeg / 360); turn !== Math.floor(toDeg / 360); turn += rising ? 1 : -1) {
      const share = (360 * (rising ? turn + 1 : turn) - fromDeg) / (toDeg - fromDeg);
      const ms = toMs(fromMjd2000 + share * (toMjd2000 - fromMjd2000));
      data.push([ms, rising ? 360 : 0], [ms, NaN], [ms, rising ? 0 : 360]);
    }
    data.push([toMs(toMjd2000), wrapped(toDeg)]);
  }
  return [...data, [data[data.length - 1][0], NaN]];
}

/**
 * Every debris until it is removed, and every mission's path.
 *
 * @param {Api.Campaign} campaign
 * @param {Choice} choice
 * @returns {ChartOption}
 */
export function campaignNodesOption(campaign, choice) {
  const { startMjd2000 } = span(campaign);
  const frame = turningFrame(
    campaign.missions.flatMap((mission) => mission.visits),
    startMjd2000,
  );
  const series = campaign.missions.flatMap((mission, index) => {
    const chosen = index === choice.mission;
    const color = seriesColour(index);
    const drifts = mission.visits.flatMap((visit) =>
      wrapPath([frame(visit, startMjd2000), frame(visit, visit.arrivalMjd2000)]),
    );
    const stops = mission.visits.map((visit, order) => ({
      ...visitPoint(mission, index, order, wrapped(frame(visit, visit.arrivalMjd2000)[1]), choice),
      label: order === 0 ? { ...tag(missionLabel(index)), fontSize: 12 } : undefined,
    }));
    return [
      line(drifts, chosen ? color : colour("muted"), {
        silent: true,
        z: 1,
        lineStyle: chosen ? { width: 1, opacity: 0.6 } : { width: 0.75, opacity: 0.22 },
      }),
      line(wrapPath(stays(mission, frame).flatMap((stay) => stay.ends)), color, {
        silent: true,
        lineStyle: { width: 2.25 },
      }),
      dots(stops, color, { symbol: shape(index), symbolSize: 7 }),
    ];
  });
  return { xAxis: campaignAxis(campaign), yAxis: { ...yAxis("node, °"), min: 0, max: 360, interval: 60 }, series };
}

/**
 * One mission's path from debris to debris. Zero is the first one's node at the arrival.
 *
 * @param {Api.Mission} mission
 * @param {Choice} choice
 * @returns {ChartOption}
 */
export function missionNodesOption(mission, choice) {
  const { visits, startMjd2000, endMjd2000 } = mission;
  const path = stays(mission, turningFrame(visits, visits[0].arrivalMjd2000, degrees(visits[0].nodeRad)));
  /** @param {Point[]} points */
  const plotted = (points) => points.map(([mjd2000, nodeDeg]) => [toMs(mjd2000), nodeDeg]);
  const color = seriesColour(choice.mission);
  const nodesDeg = path.flatMap((stay) => stay.ends.map(([, nodeDeg]) => nodeDeg));
  const [leastDeg, mostDeg] = [Math.min(...nodesDeg), Math.max(...nodesDeg)];
  const marginDeg = 1 + 0.2 * (mostDeg - leastDeg);
  const stops = visits.map((visit, order) => ({
    ...visitPoint(mission, choice.mission, order, path[order].ends[0][1], choice),
    label: { ...tag(String(visit.id)), fontWeight: 400 },
  }));
  const from = choice.leg - legsBeforeVisits(mission);
  const leg = from < 0 ? [] : path.slice(from, from + 2).map((stay, end) => stay.ends[1 - end]);
  const y = yAxis("node, °");
  return {
    xAxis: timeAxis(toMs(startMjd2000 - 5), toMs(endMjd2000 + 5)),
    yAxis: {
      ...y,
      min: Math.floor(leastDeg - marginDeg),
      max: Math.ceil(mostDeg + marginDeg),
      axisLabel: { ...y.axisLabel, showMinLabel: false, showMaxLabel: false },
    },
    series: [
      ...path.map(({ at, ends }) =>
        line(plotted([at(startMjd2000 - 5), ends[0]]), colour("muted"), {
          silent: true,
          lineStyle: { width: 1, opacity: 0.5 },
        }),
      ),
      line(plotted(leg), color, { silent: true, lineStyle: { width: 10, opacity: 0.3, cap: "round" } }),
      line(plotted(path.flatMap((stay) => stay.ends)), color, { silent: true, lineStyle: { width: 2.25 } }),
      dots(stops, color, { symbol: shape(choice.mission), symbolSize: 8, labelLayout: { hideOverlap: true } }),
    ],
  };
}
