/** The place for the API token. It is a dialog, so that a form that was refused is still there afterwards. */
import { checkToken, Refusal, token, TOKEN_REFUSED } from "../api.js";
import { button, h } from "./dom.js";
import { field, form, submit } from "./forms.js";
import { row } from "./layout.js";

/** A header can carry no other characters. @param {boolean} required */
export const tokenInput = (required) =>
  h("input", { type: "password", autocomplete: "off", pattern: "[ -~]*", title: "ASCII characters", required });

export function tokenButton() {
  const input = tokenInput(false);
  const label = () => (token.get() ? "API token ✓" : "API token");
  const opener = button(label(), () => {
    input.value = token.get();
    dialog.querySelector("[role=alert]")?.remove();
    dialog.showModal();
  });
  const relabel = () => (opener.textContent = label());
  addEventListener(TOKEN_REFUSED, relabel);
  const save = async () => {
    const candidate = input.value.trim();
    if (candidate) {
      await checkToken(candidate).catch((error) => {
        const isRefused = error instanceof Refusal && error.isOfToken;
        throw isRefused ? new Error("The server refuses this token. Ask its operator for the API token.") : error;
      });
    }
    token.set(candidate);
    relabel();
    dialog.close();
  };
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { "aria-label": "API token" },
    form(
      save,
      h("h2", {}, "API token"),
      field("Token", input, "A shared server asks for it on every write. This tab keeps it until it is closed."),
      row(
        submit("Save"),
        button("Cancel", () => dialog.close()),
      ),
    ),
  );
  return [opener, dialog];
}
