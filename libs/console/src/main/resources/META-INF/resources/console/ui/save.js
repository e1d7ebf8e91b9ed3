/** Saves what is on the screen as a file. */
import { button, h } from "./dom.js";

/** Long enough for the browser to have read the bytes. */
const KEEP_MS = 60_000;

/** @param {Blob | string} content or its data URL @param {string} name */
export function save(content, name) {
  const href = typeof content === "string" ? content : URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** A small button for each format. @param {string} label of the chart or table @param {Record<string, () => Blob | string>} formats */
export function saveButtons(label, formats) {
  const stem = label
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join("-");
  const buttons = Object.entries(formats).map(([format, content]) => {
    const element = button(format, () => save(content(), `${stem}.${format.toLowerCase()}`), "plain");
    element.ariaLabel = element.title = `Save “${label}” as ${format}`;
    return element;
  });
  return h("div", { class: "saves" }, buttons);
}
