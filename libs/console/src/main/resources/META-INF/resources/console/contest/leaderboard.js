/** A contest's live ranks and score history. */
import { contests } from "../api.js";
import { chart } from "../charts/chart.js";
import { labelStyle, line, shape, tag, timeAxis, yAxis } from "../charts/parts.js";
import { counted, fixed, utc } from "../format.js";
import { grid, panel } from "../ui/layout.js";
import { connectionNotice, empty, keepFresh } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { seriesColour, swatch } from "../ui/theme.js";
import { contestFrame, REFRESH_MS } from "./frame.js";
import { partingScale } from "./scale.js";

const DRAWN_TEAMS = 10;

/**
 * @param {Api.TeamHistory[]} histories
 * @param {number} untilMs
 * @param {(id: string) => number} hue
 * @returns {ChartOption}
 */
function historyOption(histories, untilMs, hue) {
  const scores = histories.map(({ points }) => points.map((point) => point.scoreMeur));
  const { linesMeur, digits, height } = partingScale(
    scores.flatMap((each) => each.slice(-1)),
    scores.flat(),
  );
  const series = histories.map(({ id, name, points }) => {
    const data = points.map(({ at, scoreMeur, missions, removed }) => ({
      value: [Date.parse(at), height(scoreMeur)],
      tip: [name, `${fixed(scoreMeur, 4)} MEUR`, `${counted(missions, "mission")}, ${removed} removed`, utc(at)],
    }));
    const untilNow = data
      .slice(-1)
      .map(({ value: [ms, y] }) => ({ value: [Math.max(ms, untilMs), y], symbol: "none" }));
    return line([...data, ...untilNow], seriesColour(hue(id)), {
      step: "end",
      symbol: shape(hue(id)),
      symbolSize: 7,
      endLabel: { ...tag(name), position: undefined, width: 110, overflow: "truncate" },
      labelLayout: { moveOverlap: "shiftY" },
    });
  });
  return {
    grid: { left: 72, right: 130, top: 30, bottom: 28 },
    xAxis: timeAxis(),
    yAxis: {
      ...yAxis("MEUR"),
      min: 0,
      max: Math.max(1, linesMeur.length - 1),
      interval: 1,
      axisLabel: {
        ...labelStyle(),
        formatter: (/** @type {number} */ at) => (at in linesMeur ? fixed(linesMeur[at], digits) : ""),
      },
    },
    series,
  };
}

/** @type {View} */
export async function leaderboardView({ id, signal }) {
  const contest = await contests.get(id, signal);
  /** @type {Api.Leaderboard} */
  let board = { revision: -1, teams: [] };
  /** @type {Api.TeamHistory[]} */
  let histories = [];
  /** A team keeps its colour when its rank changes. @type {string[]} */
  const seen = [];
  /** @param {string} team */
  const hue = (team) => (seen.includes(team) ? seen.indexOf(team) : seen.push(team) - 1);

  const ranks = table(
    "Ranks",
    [
      number("Rank", (team) => team.rank),
      { title: "Team", cell: (team) => [swatch(hue(team.id)), team.name], key: (team) => team.name },
      { ...number("Best MEUR", (team) => team.bestScoreMeur, 4), pinned: true },
      text("Reached, UTC", (team) => utc(team.bestAt)),
      number("Now MEUR", (team) => team.scoreMeur, 4),
      number("Missions", (team) => team.missions),
      number("Removed", (team) => team.removed),
    ],
    board.teams,
  );
  const scores = chart("Each leading team's score over time", 400, () => {
    const leaders = board.teams
      .slice(0, DRAWN_TEAMS)
      .flatMap((team) => histories.filter((each) => each.id === team.id));
    return historyOption(leaders, Math.min(Date.now(), Date.parse(contest.closesAt)), hue);
  });
  const note = `of up to ${DRAWN_TEAMS} leaders; the scale is uneven, so that close scores stand apart`;
  const panels = grid(
    panel({ title: "Ranks", note: "by best score; lower is better", span: 7 }, ranks.element),
    panel({ title: "Score history", note, span: 5 }, scores),
  );
  const none = empty("No team has entered yet", "The board fills as the organiser enters them.");
  const connection = connectionNotice();
  async function refresh() {
    const latest = await contests.board(id, signal);
    if (latest.revision === board.revision) return;
    histories = await contests.history(id, signal);
    board = latest;
    ranks.update(board.teams);
    panels.hidden = board.teams.length === 0;
    none.hidden = !panels.hidden;
    scores.redraw();
  }
  await refresh();
  keepFresh(signal, REFRESH_MS, connection.onConnection, refresh);
  return [contestFrame(contest, "", signal), connection.element, panels, none];
}
