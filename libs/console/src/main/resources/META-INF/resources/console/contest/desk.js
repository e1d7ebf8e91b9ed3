/** A team's standing and submissions, live, with the means to submit, replace and withdraw. */
import { contests, Refusal } from "../api.js";
import { fixed, utc } from "../format.js";
import { confirmThen } from "../ui/confirm.js";
import { button, fill, h } from "../ui/dom.js";
import { panel, row, stack, stats } from "../ui/layout.js";
import { connectionNotice, empty, keepFresh, notice, slot } from "../ui/states.js";
import { number, prose, table, text } from "../ui/table.js";
import { phase, REFRESH_MS } from "./frame.js";
import { sender } from "./sender.js";
import { numberOf, verdictBadge, verdictPanel } from "./verdict.js";

/** @param {Api.Team} team @param {number} teams */
const standing = (team, teams) =>
  stats(
    ["Rank", fixed(team.rank), `of ${fixed(teams)}`],
    ["Best score", fixed(team.bestScoreMeur, 4), "MEUR"],
    ["Score now", fixed(team.scoreMeur, 4), "MEUR"],
    ["Missions that count", fixed(team.missions)],
    ["Objects removed", fixed(team.removed)],
  );

/**
 * @param {Api.Contest} contest
 * @param {ReturnType<typeof import("../api.js").asTeam>} team
 * @param {AbortSignal} signal
 * @param {(cause?: string) => void} signOut
 */
export async function desk(contest, team, signal, signOut) {
  const { id: teamId } = await team.identify();
  /** Oldest first. @type {Api.Submission[]} */
  let all = [];
  /** @type {Set<string>} */
  const ticked = new Set();
  let chosenId = "";
  const [name, figures, verdict, connection] = [h("h2"), stack(), slot(), connectionNotice()];
  /** @param {Api.Submission} submission */
  const label = ({ id }) => `no. ${numberOf(all, id)}`;

  function showVerdict() {
    const chosen = all.find(({ id }) => id === chosenId);
    return (
      chosen && verdict.load("Reading the verdict", async () => verdictPanel(chosen, all, await team.file(chosen.id)))
    );
  }
  /** @param {string} id */
  async function choose(id) {
    chosenId = id;
    list.update();
    await showVerdict();
    verdict.element.scrollIntoView({ block: "nearest" });
  }
  /** @param {Api.Submission} submission */
  function tick(submission) {
    const box = h("input", {
      type: "checkbox",
      checked: ticked.has(submission.id),
      "aria-label": `Replace ${label(submission)}`,
    });
    box.addEventListener("change", () => {
      if (!ticked.delete(submission.id)) ticked.add(submission.id);
      upload.describe();
    });
    return box;
  }
  /** @param {Api.Submission} submission */
  const withdraw = (submission) =>
    confirmThen(
      {
        question: `Withdraw ${label(submission)}, ${submission.file}?`,
        consequence:
          "The team keeps its best score. If the mission is submitted again, it has the base cost of that time.",
        verb: "Withdraw it",
      },
      () => team.withdraw(submission.id).then(refresh),
    );
  /** @param {Api.Submission} submission */
  const isChangeable = ({ status }) => status === "accepted" && phase(contest) === "open";
  const list = table(
    "Submissions",
    [
      { title: "Submission", cell: (each) => button(label(each), () => choose(each.id), "plain"), key: label },
      prose("File", (each) => each.file),
      text("Received, UTC", (each) => utc(each.receivedAt)),
      { title: "Verdict", cell: verdictBadge, key: (each) => each.status, pinned: true },
      number("Objects", (each) => each.summary?.debrisIds.length),
      number("Start kg", (each) => each.summary?.launchMassKg, 1),
      number("Base cost MEUR", (each) => each.baseCostMeur, 4),
      { title: "Replace", cell: (each) => isChangeable(each) && tick(each) },
      {
        title: "Withdraw",
        cell: (each) => isChangeable(each) && button("Withdraw", () => withdraw(each), "plain"),
      },
    ],
    all,
    { pageSize: 15, isCurrent: ({ id }) => id === chosenId },
  );
  const none = empty("The team has submitted nothing yet");
  const upload = sender(
    teamId,
    team,
    () => all.filter(({ id }) => ticked.has(id)).map((each) => ({ id: each.id, label: label(each) })),
    (id) =>
      signal.aborted ||
      refresh().then(
        () => choose(id),
        () => connection.onConnection(false),
      ),
  );

  const shut = stack();

  // An answer may overtake an earlier one, which must not then undo it.
  let [asked, answered, drawn] = [0, 0, ""];
  async function refresh() {
    const turn = ++asked;
    const [submissions, { teams }] = await Promise.all([team.submissions(), contests.board(contest.id, signal)]);
    const own = teams.find(({ id }) => id === teamId);
    const news = JSON.stringify([submissions, own, teams.length, phase(contest)]);
    if (turn < answered || news === drawn) return;
    [answered, drawn] = [turn, news];
    const statusOfChosen = () => all.find(({ id }) => id === chosenId)?.status;
    const before = statusOfChosen();
    all = submissions;
    all.forEach(({ id, status }) => status === "accepted" || ticked.delete(id));
    fill(name, own?.name);
    fill(figures, own && standing(own, teams.length));
    list.update(all.toReversed());
    list.element.hidden = all.length === 0;
    none.hidden = all.length > 0;
    upload.describe();
    upload.element.hidden = phase(contest) !== "open";
    fill(shut, upload.element.hidden && notice("", `The contest is ${phase(contest)}, so it takes no missions.`));
    if (statusOfChosen() !== before) showVerdict();
  }
  await refresh();
  keepFresh(signal, REFRESH_MS, connection.onConnection, () =>
    refresh().catch((error) => {
      if (!(error instanceof Refusal && error.isOfToken)) throw error;
      signOut(error.message);
    }),
  );
  return [
    connection.element,
    row(name, button("Sign out", signOut)),
    figures,
    panel({ title: "Submit missions" }, upload.element, shut),
    panel({ title: "Submissions", note: "newest first; choose one to read its verdict" }, list.element, none),
    verdict.element,
  ];
}
