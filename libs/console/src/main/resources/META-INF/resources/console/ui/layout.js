/** The parts that views are laid out with. */
import { h } from "./dom.js";

/** @typedef {"good" | "warn" | "bad" | "live" | ""} Tone */

/** @param {string} title @param {Content} [details] @param {Content[]} actions */
export const heading = (title, details, ...actions) =>
  h(
    "div",
    { class: "heading" },
    h("h1", {}, title),
    typeof details === "string" ? h("p", { class: "muted" }, details) : details,
    h("div", { class: "row" }, actions),
  );

/** Twelve columns for panels. @param {Content[]} panels */
export const grid = (...panels) => h("div", { class: "grid" }, panels);

/** @param {Content[]} content */
export const stack = (...content) => h("div", { class: "stack" }, content);

/** @param {Content[]} content */
export const row = (...content) => h("div", { class: "row" }, content);

/** @param {{title: string, note?: string, span?: number}} head @param {Content[]} content */
export function panel({ title, note, span = 12 }, ...content) {
  const header = h("header", {}, h("h2", {}, title), note && h("p", {}, note));
  const element = h("section", { class: "panel", "aria-label": title }, header, content);
  element.style.setProperty("--span", String(span));
  return element;
}

/** A strip of headline figures. @param {([label: string, value: string, unit?: string] | false | undefined)[]} figures */
export const stats = (...figures) =>
  h(
    "dl",
    { class: "stats" },
    figures
      .filter((figure) => !!figure)
      .map(([label, value, unit]) =>
        h("div", {}, h("dt", {}, label), h("dd", {}, value, unit && h("small", {}, unit))),
      ),
  );

/** @param {string[]} list */
export const sentences = (list) =>
  h(
    "ul",
    { class: "sentences" },
    list.map((each) => h("li", {}, each)),
  );

/** @param {Tone} tone @param {string} label */
export const badge = (tone, label) => h("span", { class: `badge ${tone}` }, label);
