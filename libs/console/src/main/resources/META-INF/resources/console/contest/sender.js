/** The form that submits a team's mission files, one after another. */
import { newIdempotencyKey, problemOf, Refusal } from "../api.js";
import { fill, h } from "../ui/dom.js";
import { dropZone, form, submit } from "../ui/forms.js";
import { row, stack } from "../ui/layout.js";
import { failure } from "../ui/states.js";
import { sortOut } from "../views/folder.js";

/** @typedef {{id: string, label: string}} Replaced */
/** A request that got no answer is sent again just as it was, so it counts once and keeps its stamp. */
/** @typedef {{file: File, request?: {key: string, replaces: Replaced[]}}} Waiting */

/**
 * What a team has yet to send. It outlasts the view, so the sending goes on while the team looks at another.
 *
 * @typedef {object} Outbox
 * @property {Waiting[]} waiting
 * @property {boolean} isSending
 * @property {unknown} [error] why it stopped
 * @property {(storedId?: string) => unknown} onChange
 */

/** By team. @type {Map<string, Outbox>} */
const outboxes = new Map();

addEventListener("beforeunload", (event) => {
  if ([...outboxes.values()].some(({ isSending }) => isSending)) event.preventDefault();
});

/** @param {Outbox} outbox @param {ReturnType<typeof import("../api.js").asTeam>} team @param {Replaced[]} replaces */
async function sendAll(outbox, team, replaces) {
  Object.assign(outbox, { isSending: true, error: undefined });
  outbox.onChange();
  while (outbox.waiting.length > 0 && !outbox.error) {
    const [next] = outbox.waiting;
    const request = (next.request ??= { key: newIdempotencyKey(), replaces });
    const id = await team
      .submit(
        next.file,
        request.replaces.map(({ id }) => id),
        request.key,
      )
      .then(
        (stored) => stored.id,
        (error) => {
          if (problemOf(error).submission) return problemOf(error).submission;
          if (error instanceof Refusal && error.status < 500) delete next.request;
          outbox.error = `${next.file.name}: ${error.message}`;
        },
      );
    if (id) {
      outbox.waiting.shift();
      outbox.onChange(id);
    }
  }
  outbox.isSending = false;
  outbox.onChange();
  if (outbox.error && !document.querySelector(".outbox")) {
    const unsent = `${outbox.waiting.length} of the team's files are not sent, and wait under “My team's missions”.`;
    document.querySelector("main")?.prepend(failure(`${outbox.error} ${unsent}`));
  }
}

/**
 * @param {string} teamId
 * @param {ReturnType<typeof import("../api.js").asTeam>} team
 * @param {() => Replaced[]} replaced the missions that are ticked
 * @param {(id: string) => unknown} onStored called with each submission, whatever its verdict
 */
export function sender(teamId, team, replaced, onStored) {
  const outbox = outboxes.get(teamId) ?? { waiting: [], isSending: false, onChange() {} };
  outboxes.set(teamId, outbox);
  const plan = h("p", { role: "status", class: "outbox" });
  const [refusal, passedOver] = [stack(), h("p", { class: "muted" })];
  function describe() {
    const names = outbox.waiting.map(({ file }) => file.name).join(", ");
    const old = (outbox.waiting[0]?.request?.replaces ?? replaced()).map(({ label }) => label);
    fill(
      plan,
      names ? `${outbox.isSending ? "Sending" : "To submit"}: ${names}.` : "No file is chosen.",
      old.length > 0 && ` If it is accepted, it replaces ${old.join(", ")}.`,
    );
  }
  outbox.onChange = (storedId) => {
    describe();
    fill(refusal, Boolean(outbox.error) && failure(outbox.error));
    if (storedId) onStored(storedId);
  };
  const zone = dropZone(
    {
      label: "Drop mission files or a plan's folder here, or choose the files",
      hint: "Each file is one submission. To replace missions, tick them below and submit one file",
      multiple: true,
      folders: true,
    },
    (files, isFolder) => {
      if (outbox.isSending) throw new Error("The earlier files are still being sent. Drop these when they have gone.");
      Object.assign(outbox, { waiting: [], error: undefined });
      try {
        const { missions, unused } = sortOut(files, isFolder);
        outbox.waiting = missions.map((file) => ({ file }));
        fill(passedOver, unused.length > 0 && `Not missions: ${unused.map(({ name }) => name).join(", ")}.`);
      } finally {
        outbox.onChange();
      }
    },
  );

  async function send() {
    if (outbox.isSending) return;
    if (outbox.waiting.length === 0) throw new Error("Choose a mission file first.");
    if (outbox.waiting.length > 1 && replaced().length > 0) {
      throw new Error("Only one file can replace missions. Choose one file, or clear the ticks under Replace.");
    }
    await sendAll(outbox, team, replaced());
  }
  outbox.onChange();
  return { element: form(send, zone, row(submit("Submit"), plan), passedOver, refusal), describe };
}
