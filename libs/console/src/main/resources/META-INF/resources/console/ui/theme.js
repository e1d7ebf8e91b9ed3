/** Light and dark. The colours are in style.css; what draws on a canvas reads them here. */
import { h } from "./dom.js";

const KEY = "kessler.theme";
const SERIES = 7;
export const THEME_CHANGED = "kessler-theme";

/** @param {"text" | "muted" | "rule" | "grid" | "panel" | "chosen" | "accent" | "bad" | `series-${number}`} name */
export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

/** @param {number} index */
export const seriesColour = (index) => colour(`series-${index % SERIES}`);

/** The key to a series' colour, for tables. @param {number} index */
export function swatch(index) {
  const element = h("span", { class: "swatch" });
  element.style.background = `var(--series-${index % SERIES})`;
  return element;
}

/** A browser may deny storage, as in a mail program's preview of the report. */
function storage() {
  try {
    return localStorage;
  } catch {
    return null;
  }
}

/** Applies the saved theme, and gives the control that changes it. */
export function themeChooser() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const choices = Object.entries({ system: "System theme", light: "Light", dark: "Dark" });
  const saved = storage()?.getItem(KEY);
  const chooser = h(
    "select",
    { "aria-label": "Theme" },
    choices.map(([value, label]) => h("option", { value, selected: value === saved }, label)),
  );
  /** @param {boolean} dark */
  const paint = (dark) => {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    dispatchEvent(new Event(THEME_CHANGED));
  };
  const apply = () => paint(chooser.value === "system" ? system.matches : chooser.value === "dark");
  addEventListener("beforeprint", () => paint(false));
  addEventListener("afterprint", apply);
  system.addEventListener("change", apply);
  chooser.addEventListener("change", () => {
    storage()?.setItem(KEY, chooser.value);
    apply();
  });
  apply();
  return chooser;
}
