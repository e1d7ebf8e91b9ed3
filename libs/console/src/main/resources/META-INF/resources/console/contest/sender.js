/** The form that submits a team's mission files, one after another. */
import { newIdempotencyKey, Refusal } from "../api.js";
import { fill, h } from "../ui/dom.js";
import { dropZone, form, submit } from "../ui/forms.js";
import { row, stack } from "../ui/layout.js";
import { failure } from "../ui/states.js";
import { sortOut } from "../views/folder.js";

/**
 * @param {ReturnType<typeof import("../api.js").asTeam>} team
 * @param {() => {id: string, label: string}[]} replaced the missions that are ticked
 * @param {(id: string) => Promise<void>} onStored called with each submission, whatever its verdict
 */
export function sender(team, replaced, onStored) {
  /** A file keeps its key until it is stored, so one whose answer was lost keeps its stamp. */
  let waiting = /** @type {{file: File, key: string}[]} */ ([]);
  const plan = h("p", { role: "status" });
  const unusable = stack();
  function describe() {
    const names = waiting.map(({ file }) => file.name).join(", ");
    const old = replaced().map(({ label }) => label);
    fill(
      plan,
      names ? `To submit: ${names}.` : "No file is chosen.",
      old.length > 0 && ` If it is accepted, it replaces ${old.join(", ")}.`,
    );
  }
  const zone = dropZone(
    {
      label: "Drop mission files or a plan's folder here, or choose the files",
      hint: "Each file is one submission. To replace missions, tick them below and submit one file",
      multiple: true,
      folders: true,
    },
    (files) => {
      waiting = [];
      fill(unusable);
      try {
        waiting = sortOut(files).missions.map((file) => ({ file, key: newIdempotencyKey() }));
      } catch (error) {
        fill(unusable, failure(error));
      }
      describe();
    },
  );

  async function sendAll() {
    const replaces = replaced().map(({ id }) => id);
    if (waiting.length === 0) throw new Error("Choose a mission file first.");
    if (waiting.length > 1 && replaces.length > 0) {
      throw new Error("Only one file can replace missions. Choose one file, or clear the ticks under Replace.");
    }
    for (const next of [...waiting]) {
      const id = await team.submit(next.file, replaces, next.key).then(
        (stored) => stored.id,
        (error) => {
          if (error instanceof Refusal && error.problem.submission) return error.problem.submission;
          throw new Error(`${next.file.name}: ${error.message}`);
        },
      );
      waiting = waiting.filter((each) => each !== next);
      describe();
      await onStored(id);
    }
  }
  describe();
  return {
    element: form(sendAll, zone, unusable, row(submit("Submit"), plan)),
    /** With other missions to replace, the same file is another request. */
    onTick() {
      waiting.forEach((each) => (each.key = newIdempotencyKey()));
      describe();
    },
    describe,
  };
}
