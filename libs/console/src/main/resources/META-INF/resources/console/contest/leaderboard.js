/** The contests, and each one's live ranks and score history. */
import { contests } from "../api.js";
import { chart } from "../charts/chart.js";
import { line, shape, tag, timeAxis, yAxis } from "../charts/parts.js";
import { counted, fixed, utc } from "../format.js";
import { fill, h, link } from "../ui/dom.js";
import { badge, grid, heading, panel, stack, stats } from "../ui/layout.js";
import { connectionNotice, empty, loading, refresher } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { seriesColour, swatch } from "../ui/theme.js";

const DRAWN_TEAMS = 10;
const CLOCK_MS = 10_000;

/** @param {Api.Contest} contest */
function phase({ opensAt, closesAt }) {
  if (Date.now() < Date.parse(opensAt)) return badge("", "not yet open");
  return Date.now() < Date.parse(closesAt) ? badge("live", "open") : badge("", "closed");
}

/** @type {View} */
export async function contestsView({ signal }) {
  const all = await contests.list(signal);
  const list = table(
    "Contests",
    [
      { title: "Contest", cell: (each) => link(`#/contests/${each.id}`, each.name), key: (each) => each.name },
      { title: "State", cell: phase },
      text("Opens, UTC", (each) => utc(each.opensAt)),
      text("Closes, UTC", (each) => utc(each.closesAt)),
      number("Debris", (each) => each.debris),
    ],
    all,
  );
  const none = empty("There is no contest yet", ["An organiser opens one with ", h("code", {}, "POST /contests"), "."]);
  return [heading("Leaderboard"), panel({ title: "Contests" }, all.length ? list.element : none)];
}

/**
 * @param {Api.TeamHistory[]} histories
 * @param {number} untilMs
 * @param {(id: string) => number} hue
 * @returns {ChartOption}
 */
function historyOption(histories, untilMs, hue) {
  const series = histories.map(({ id, name, points }) => {
    const data = points.map(({ at, scoreMeur, missions, removed }) => ({
      value: [Date.parse(at), scoreMeur],
      tip: [name, `${fixed(scoreMeur, 2)} MEUR`, `${counted(missions, "mission")}, ${removed} removed`, utc(at)],
    }));
    const untilNow = data
      .slice(-1)
      .map(({ value: [ms, score] }) => ({ value: [Math.max(ms, untilMs), score], symbol: "none" }));
    return line([...data, ...untilNow], seriesColour(hue(id)), {
      step: "end",
      symbol: shape(hue(id)),
      symbolSize: 7,
      endLabel: { ...tag(name), position: undefined, width: 110, overflow: "truncate" },
      labelLayout: { moveOverlap: "shiftY" },
    });
  });
  return { grid: { left: 56, right: 130, top: 30, bottom: 28 }, xAxis: timeAxis(), yAxis: yAxis("MEUR"), series };
}

/** @type {View} */
export async function leaderboardView({ id, signal }) {
  const contest = await contests.get(id, signal);
  signal.throwIfAborted();
  /** @type {Api.Team[]} */
  let teams = [];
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
      number("Best MEUR", (team) => team.bestScoreMeur, 4),
      text("Reached, UTC", (team) => utc(team.bestAt)),
      number("Now MEUR", (team) => team.scoreMeur, 4),
      number("Missions", (team) => team.missions),
      number("Removed", (team) => team.removed),
    ],
    teams,
  );
  const scores = chart("Each leading team's score over time", 400, () => {
    const leaders = teams.slice(0, DRAWN_TEAMS).flatMap((team) => histories.filter((each) => each.id === team.id));
    return historyOption(leaders, Math.min(Date.now(), Date.parse(contest.closesAt)), hue);
  });
  const board = grid(
    panel({ title: "Ranks", note: "by best score; lower is better", span: 7 }, ranks.element),
    panel({ title: "Score history", note: `of up to ${DRAWN_TEAMS} leading teams`, span: 5 }, scores),
  );
  const place = stack(loading("Connecting"));
  const state = h("div", {}, phase(contest));
  const connection = connectionNotice();
  const fetchHistory = refresher(signal, connection.onConnection, async () => {
    histories = await contests.history(id, signal);
    scores.redraw();
  });
  contests.follow(id, signal, {
    onConnection: connection.onConnection,
    onEvent(leaderboard) {
      teams = leaderboard.teams;
      ranks.update(teams);
      if (teams.length === 0)
        fill(place, empty("No team has entered yet", "The board fills as the organiser enters them."));
      else if (!board.parentNode) fill(place, board);
      fetchHistory();
      return true;
    },
  });
  const timer = setInterval(() => fill(state, phase(contest)), CLOCK_MS);
  signal.addEventListener("abort", () => clearInterval(timer));
  return [
    heading(contest.name, state, link(`#/catalogues/${contest.catalogue}`, "Catalogue", "button")),
    connection.element,
    stats(
      ["Opens", utc(contest.opensAt).slice(0, 16), "UTC"],
      ["Closes", utc(contest.closesAt).slice(0, 16), "UTC"],
      ["Base cost", `${fixed(contest.openingBaseCostMeur, 1)} → ${fixed(contest.closingBaseCostMeur, 1)}`, "MEUR"],
      ["Debris", fixed(contest.debris)],
    ),
    place,
  ];
}
