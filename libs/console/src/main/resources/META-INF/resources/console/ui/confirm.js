/** Asks before an action that cannot be undone, or for what an action needs. */
import { button, find, h } from "./dom.js";
import { form, submit } from "./forms.js";
import { row } from "./layout.js";

/**
 * The dialog stays open, with the cause, if the action is refused.
 *
 * @param {{question: string, consequence: Content, verb: string}} words
 * @param {() => Promise<unknown>} action
 */
export function confirmThen({ question, consequence, verb }, action) {
  const close = () => dialog.close();
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { "aria-label": question },
    form(
      () => action().then(close),
      h("h2", {}, question),
      h("div", {}, consequence),
      row(submit(verb), button("Cancel", close)),
    ),
  );
  dialog.addEventListener("close", () => dialog.remove());
  find("main").append(dialog);
  dialog.showModal();
}

/** @param {string} name @param {string} consequence @param {() => Promise<unknown>} remove @param {string} address to go to then */
export const deleteButton = (name, consequence, remove, address) =>
  button("Delete", () =>
    confirmThen({ question: `Delete “${name}”?`, consequence, verb: "Delete it" }, async () => {
      await remove();
      location.hash = address;
    }),
  );
