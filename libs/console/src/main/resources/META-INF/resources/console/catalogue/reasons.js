/** Objects that were left or set aside: counted by reason, and then listed. */
import { debrisLabel } from "../format.js";
import { h } from "../ui/dom.js";
import { row } from "../ui/layout.js";
import { searchBox } from "../ui/search.js";
import { number, prose, table } from "../ui/table.js";
import { labelled } from "../wording.js";

/** A date or a number. */
const FIGURE = /\d+(?:[-.,]\d+)*/g;
const FEW = 8;

/** @typedef {{id: number, name: string, reason: string}} Excluded */

/** @param {string} a @param {string} b */
const byFigure = (a, b) => Number(a) - Number(b) || a.localeCompare(b, "en", { numeric: true });

/** Reasons that differ only in their figures are one, which gives the range of each figure. @param {Excluded[]} objects */
function byReason(objects) {
  const groups = Map.groupBy(objects, ({ reason }) => reason.replace(FIGURE, "#"));
  return [...groups.values()]
    .map((members) => {
      const figures = members.map(({ reason }) => reason.match(FIGURE) ?? []);
      let place = -1;
      const reason = members[0].reason.replace(FIGURE, () => {
        place++;
        const values = [...new Set(figures.map((each) => each[place]))].sort(byFigure);
        return values.length > 1 ? `${values[0]} to ${values.at(-1)}` : values[0];
      });
      return { reason, members };
    })
    .sort((a, b) => b.members.length - a.members.length);
}

/**
 * @template {Excluded} T
 * @param {string} label
 * @param {T[]} objects
 * @param {import("../ui/table.js").Column<T>[]} columns between the object and its reason
 */
export function reasonTables(label, objects, columns = []) {
  const counts = table(
    `${label}, by reason`,
    [number("Objects", ({ members }) => members.length), prose("Why", ({ reason }) => labelled(reason))],
    byReason(objects),
    { pageSize: 10 },
  );
  const list = table(
    label,
    [prose("Object", debrisLabel), ...columns, prose("Why", ({ reason }) => labelled(reason))],
    objects,
    { pageSize: 10 },
  );
  if (objects.length <= FEW) return list.element;
  const search = searchBox(
    "Find by id, name or reason",
    objects,
    (each) => `${debrisLabel(each)} ${labelled(each.reason)}`,
    list.restart,
  );
  return [counts.element, h("details", {}, h("summary", {}, "Each object"), row(search), list.element)];
}
