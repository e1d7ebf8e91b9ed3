/** Form controls. */
import { fill, h } from "./dom.js";
import { copiesOf, droppedFiles } from "./dropped.js";
import { stack } from "./layout.js";
import { failure, notice } from "./states.js";

let fieldCount = 0;

/** @param {string} label @param {HTMLElement} control @param {string} [hint] */
export function field(label, control, hint) {
  control.id = `field-${++fieldCount}`;
  if (hint) control.setAttribute("aria-describedby", `${control.id}-hint`);
  return h(
    "div",
    { class: "field" },
    h("label", { for: control.id }, label),
    control,
    hint && h("small", { id: `${control.id}-hint` }, hint),
  );
}

/** @param {Content[]} content */
export const fields = (...content) => h("div", { class: "fields" }, content);

/** @param {[value: string, label: string][]} choices @param {string | null} [chosen] */
export const select = (choices, chosen) =>
  h(
    "select",
    {},
    choices.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );

/** @param {string | number | null} value @param {Record<string, string | number | boolean>} attributes */
export const numberInput = (value, attributes = {}) =>
  h("input", { type: "number", step: "any", required: true, value, ...attributes });

/** @param {string} label */
export const submit = (label) => h("button", { type: "submit", class: "primary" }, label);

/** Unfolds whatever hides the element. @param {HTMLElement} element */
function reveal(element) {
  for (let part = /** @type {HTMLElement | null} */ (element); part; part = part.parentElement) {
    if (part instanceof HTMLDetailsElement) part.open = true;
    if (part.classList.contains("field")) part.hidden = false;
  }
}

/**
 * Puts a message under a control, and the control before the user's eyes. The next change or submission takes it away.
 *
 * @param {HTMLElement} control
 * @param {string} message
 */
export function complain(control, message) {
  const complaint = notice("bad", message);
  complaint.classList.add("complaint");
  control.after(complaint);
  control.addEventListener("input", () => complaint.remove(), { once: true });
  reveal(control);
  control.focus({ preventScroll: true });
  complaint.scrollIntoView({ block: "center" });
  return complaint;
}

/** @param {Element} within */
export const clearComplaints = (within) => within.querySelectorAll(".complaint").forEach((each) => each.remove());

/**
 * A form that is sent once at a time, and shows why it was refused.
 *
 * @param {() => Promise<unknown>} action
 * @param {Content[]} content
 */
export function form(action, ...content) {
  const refusal = stack();
  const element = h("form", {}, content, refusal);
  element.addEventListener("invalid", ({ target }) => target instanceof HTMLElement && reveal(target), true);
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    const sender = element.querySelector("[type=submit]");
    if (!sender || sender.ariaDisabled) return;
    sender.ariaDisabled = "true";
    fill(refusal);
    clearComplaints(element);
    await action().catch((error) => {
      fill(refusal, failure(error));
      refusal.scrollIntoView({ block: "nearest" });
    });
    sender.ariaDisabled = null;
  });
  return element;
}

/**
 * Takes files that are dropped on it, or chosen after a click or a key. It says itself why any cannot be taken.
 *
 * @param {{label: string, hint: string, multiple?: boolean, folders?: boolean}} options with `folders`, a dropped folder
 *   stands for the files in it
 * @param {(files: File[], isFolder: boolean) => unknown} take
 */
export function dropZone({ label, hint, multiple, folders = false }, take) {
  const input = h("input", { type: "file", class: "unseen", multiple });
  const zone = h("label", { class: "drop" }, input, h("strong", {}, label), h("span", { class: "muted" }, hint));
  const refusal = stack();
  /** @param {ReturnType<typeof droppedFiles>} given */
  async function offer(given) {
    fill(refusal);
    try {
      const { files, isFolder } = await given;
      if (files.length > 1 && !multiple) throw new Error(`Only one file goes here, and ${files.length} were dropped.`);
      if (files.length > 0) await take(await copiesOf(files), isFolder);
    } catch (error) {
      fill(refusal, failure(error));
    }
  }
  input.addEventListener("change", () => {
    offer(Promise.resolve({ files: [...(input.files ?? [])], isFolder: false }));
    input.value = "";
  });
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", ({ dataTransfer }) => {
    zone.classList.remove("over");
    if (dataTransfer) offer(droppedFiles(dataTransfer, folders));
  });
  return stack(zone, refusal);
}
