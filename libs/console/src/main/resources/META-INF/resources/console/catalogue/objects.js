/** What the tables of objects share. */
import { debrisLabel, degrees, EARTH_RADIUS_M } from "../format.js";
import { searchBox } from "../ui/search.js";
import { number, text } from "../ui/table.js";

/** @param {{semiMajorAxisM: number}} orbit */
export const altitudeKm = (orbit) => (orbit.semiMajorAxisM - EARTH_RADIUS_M) / 1000;

/** @param {{inclinationRad: number}} orbit */
export const inclinationDeg = (orbit) => degrees(orbit.inclinationRad);

/** @template {{id: number, name: string}} T @param {T[]} objects @param {(found: T[]) => void} onFound */
export const objectSearch = (objects, onFound) => searchBox("Find by id or name", objects, debrisLabel, onFound);

/** @type {import("../ui/table.js").Column<{massKg?: number | null, massAssumed?: boolean, assumedMassKg?: number | null}>} */
export const massColumn = {
  ...number("Mass kg", (object) => object.massKg ?? object.assumedMassKg),
  isAssumed: (object) => object.massAssumed ?? (object.massKg === null && Boolean(object.assumedMassKg)),
};

/** Those of type, status and owner that any of the objects is known to have. @param {Api.Debris[]} objects */
export const traitColumns = (objects) =>
  /** @type {const} */ ([
    ["Type", "type"],
    ["Status", "status"],
    ["Owner", "owner"],
  ])
    .filter(([, trait]) => objects.some((debris) => (debris[trait] ?? "unknown") !== "unknown"))
    .map(([title, trait]) => text(title, (/** @type {Api.Debris} */ debris) => debris[trait] ?? ""));
