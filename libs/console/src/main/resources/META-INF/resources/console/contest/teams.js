/** The organiser's page: it enters teams, and issues their tokens. */
import { contests } from "../api.js";
import { confirmThen } from "../ui/confirm.js";
import { button, h } from "../ui/dom.js";
import { field, fields, form, submit } from "../ui/forms.js";
import { panel, stack } from "../ui/layout.js";
import { connectionNotice, empty, keepFresh, notice } from "../ui/states.js";
import { number, prose, table } from "../ui/table.js";
import { contestFrame, REFRESH_MS } from "./frame.js";

const MAX_NAME_CHARS = 200;

/** @param {string} contest @param {Api.TeamToken} team */
const tokenNotice = (contest, { name, token }) =>
  notice(
    "good",
    h("p", {}, "The token of ", h("strong", {}, name), ". Copy it now: the server cannot show it again."),
    h("code", { class: "secret" }, token),
    h("p", { class: "muted" }, `The team enters it at ${new URL(`#/contests/${contest}/missions`, location.href)}`),
  );

/** @type {View} */
export async function teamsView({ id, signal }) {
  const [contest, board] = await Promise.all([contests.get(id, signal), contests.board(id, signal)]);
  /** Each team's latest token stays on the page until the page is left. @type {Map<string, HTMLElement>} */
  const notices = new Map();
  const issued = stack();
  /** @param {Api.TeamToken} team */
  function show(team) {
    const element = tokenNotice(id, team);
    notices.get(team.id)?.remove();
    notices.set(team.id, element);
    issued.prepend(element);
    element.scrollIntoView({ block: "nearest" });
  }
  /** @param {Api.Team} team */
  const renew = (team) =>
    confirmThen(
      {
        question: `Issue a new token for ${team.name}?`,
        consequence: "Its present token stops working. Its missions and its score stay.",
        verb: "Issue it",
      },
      async () => show(await contests.renewToken(id, team.id)),
    );
  const list = table(
    "Teams",
    [
      prose("Team", (team) => team.name),
      number("Missions", (team) => team.missions),
      number("Best MEUR", (team) => team.bestScoreMeur, 4),
      { title: "Token", cell: (team) => button("New token", () => renew(team), "plain") },
    ],
    board.teams,
  );
  const none = empty("No team has entered yet");
  let drawn = -1;
  /** @param {Api.Leaderboard} board */
  function draw({ revision, teams }) {
    if (revision <= drawn) return;
    drawn = revision;
    list.update(teams.toSorted((a, b) => a.name.localeCompare(b.name)));
    list.element.hidden = teams.length === 0;
    none.hidden = teams.length > 0;
  }
  draw(board);
  const connection = connectionNotice();
  keepFresh(signal, REFRESH_MS, connection.onConnection, async () => draw(await contests.board(id, signal)));

  const name = h("input", { required: true, maxlength: MAX_NAME_CHARS });
  async function enter() {
    show(await contests.enter(id, name.value));
    name.value = "";
    draw(await contests.board(id, signal));
  }
  return [
    contestFrame(contest, "/teams", signal),
    connection.element,
    panel(
      { title: "Enter a team", note: "for the organiser" },
      form(enter, fields(field("Team's name", name), submit("Issue its token"))),
      issued,
    ),
    panel({ title: "Teams" }, list.element, none),
  ];
}
