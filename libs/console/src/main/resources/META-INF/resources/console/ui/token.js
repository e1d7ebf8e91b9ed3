/** The place for the API token. It is a dialog, so that a form that was refused is still there afterwards. */
import { token } from "../api.js";
import { button, h } from "./dom.js";
import { field, form, submit } from "./forms.js";
import { row } from "./layout.js";

export function tokenButton() {
  const input = h("input", { type: "password", autocomplete: "off", pattern: "[ -~]*", title: "ASCII characters" });
  const label = () => (token.get() ? "API token ✓" : "API token");
  const opener = button(label(), () => {
    input.value = token.get();
    dialog.showModal();
  });
  const save = async () => {
    token.set(input.value.trim());
    opener.textContent = label();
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
