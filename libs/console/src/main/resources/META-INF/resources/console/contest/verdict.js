/** What became of one submission, and why. */
import { counted, fixed, utc } from "../format.js";
import { button, h } from "../ui/dom.js";
import { badge, panel, row } from "../ui/layout.js";
import { save } from "../ui/save.js";
import { notice } from "../ui/states.js";
import { failureList } from "../views/failures.js";
import { sentence } from "../wording.js";

/** @type {Record<Api.Submission["status"], {tone: import("../ui/layout.js").Tone, meaning: string}>} */
const VERDICTS = {
  pending: { tone: "live", meaning: "It waits to be checked. Its time of receipt and its base cost are fixed." },
  accepted: { tone: "good", meaning: "It passed every check, and counts in the team's score." },
  invalid: { tone: "bad", meaning: "It fails a check, and does not count." },
  conflicting: { tone: "warn", meaning: "It cannot stand beside the team's other missions, and does not count." },
  withdrawn: { tone: "", meaning: "The team withdrew it, so it no longer counts." },
  replaced: { tone: "", meaning: "A later mission took its place, so it no longer counts." },
};

/** @param {Api.Submission} submission */
export const verdictBadge = ({ status }) => badge(VERDICTS[status].tone, status);

/** Submissions are numbered in the order of receipt. @param {Api.Submission[]} all @param {string} id */
export const numberOf = (all, id) => all.findIndex((each) => each.id === id) + 1;

/** @param {Api.Submission} submission @param {Api.Submission[]} all the team's, oldest first @param {Blob} content */
export async function verdictPanel(submission, all, content) {
  const { id, file, status, reason, summary, replaces } = submission;
  /** The server knows a submission by an id, and the screen by its number. @param {string} text */
  const numbered = (text) =>
    all.reduce(
      (words, each, index) => words.replace(new RegExp(`(submission )?${each.id}`, "g"), `no. ${index + 1}`),
      text,
    );
  const failures = submission.failures.map((each) => ({ ...each, message: numbered(each.message) }));
  const facts = [
    `Received ${utc(submission.receivedAt)} UTC, at a base cost of ${fixed(submission.baseCostMeur, 4)} MEUR.`,
    summary && ` It visits ${counted(summary.debrisIds.length, "object")}: ${summary.debrisIds.join(", ")}.`,
    replaces.length > 0 && ` It was sent to replace ${numbered(replaces.join(", "))}.`,
  ];
  return panel(
    { title: `Verdict on no. ${numberOf(all, id)}`, note: file },
    notice(
      VERDICTS[status].tone,
      h("p", {}, verdictBadge(submission), " ", VERDICTS[status].meaning),
      status === "conflicting"
        ? h(
            "p",
            {},
            failures.length > 0
              ? "Withdraw the mission in its way, or tick it under Replace."
              : "A mission that it was to replace no longer counts.",
          )
        : reason && failures.length === 0 && h("p", {}, sentence(numbered(reason))),
    ),
    h("p", {}, facts),
    failures.length > 0 && (await failureList(failures, [new File([content], file)])),
    row(button("Save the file", () => save(content, file))),
  );
}
