/** A box that narrows a list as the user types. */
import { counted } from "../format.js";
import { h } from "./dom.js";

/** @template T @param {string} label @param {T[]} items @param {(item: T) => string} textOf @param {(found: T[]) => void} onFound */
export function searchBox(label, items, textOf, onFound) {
  const search = h("input", { type: "search", placeholder: label, "aria-label": label });
  const matches = h("span", { class: "muted", role: "status" });
  search.addEventListener("input", () => {
    const wanted = search.value.trim().toLowerCase();
    const found = items.filter((item) => textOf(item).toLowerCase().includes(wanted));
    matches.textContent = wanted && counted(found.length, "match", "matches");
    onFound(found);
  });
  // Inside a form, Enter would send it.
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  return [search, matches];
}
