/** Form controls. */
import { fill, h } from "./dom.js";
import { stack } from "./layout.js";
import { failure } from "./states.js";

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

/**
 * A form that is sent once at a time, and shows why it was refused.
 *
 * @param {() => Promise<unknown>} action
 * @param {Content[]} content
 */
export function form(action, ...content) {
  const refusal = stack();
  const element = h("form", {}, content, refusal);
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    const sender = element.querySelector("[type=submit]");
    if (!sender || sender.ariaDisabled) return;
    sender.ariaDisabled = "true";
    fill(refusal);
    await action().catch((error) => fill(refusal, failure(error)));
    sender.ariaDisabled = null;
  });
  return element;
}

/**
 * Takes files that are dropped on it, or chosen after a click or a key.
 *
 * @param {{label: string, hint: string, multiple?: boolean}} options
 * @param {(files: File[]) => unknown} take
 */
export function dropZone({ label, hint, multiple }, take) {
  const input = h("input", { type: "file", class: "unseen", multiple });
  const zone = h("label", { class: "drop" }, input, h("strong", {}, label), h("span", { class: "muted" }, hint));
  /** @param {FileList | null | undefined} files */
  const offer = (files) => files?.length && take([...files]);
  input.addEventListener("change", () => {
    offer(input.files);
    input.value = "";
  });
  zone.addEventListener("dragover", () => zone.classList.add("over"));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    zone.classList.remove("over");
    offer(event.dataTransfer?.files);
  });
  return zone;
}
