/** What the tables of a catalogue's objects share. */
import { counted, debrisLabel, degrees, EARTH_RADIUS_M } from "../format.js";
import { h } from "../ui/dom.js";

/** @param {Api.Debris} debris */
export const altitudeKm = (debris) => (debris.semiMajorAxisM - EARTH_RADIUS_M) / 1000;

/** @param {Api.Debris} debris */
export const inclinationDeg = (debris) => degrees(debris.inclinationRad);

/** A box that narrows a list as the user types. @param {Api.Debris[]} objects @param {(found: Api.Debris[]) => void} onFound */
export function objectSearch(objects, onFound) {
  const search = h("input", { type: "search", placeholder: "Find by id or name", "aria-label": "Find by id or name" });
  const matches = h("span", { class: "muted", role: "status" });
  search.addEventListener("input", () => {
    const wanted = search.value.trim().toLowerCase();
    const found = objects.filter((debris) => debrisLabel(debris).toLowerCase().includes(wanted));
    matches.textContent = wanted && counted(found.length, "match", "matches");
    onFound(found);
  });
  // Inside a form, Enter would send it.
  search.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  return [search, matches];
}
