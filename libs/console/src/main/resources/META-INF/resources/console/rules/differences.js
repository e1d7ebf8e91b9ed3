/** How two sets of rules differ. */
import { counted, fixed } from "../format.js";
import { prose, table } from "../ui/table.js";
import { choiceLabel, isSingle, itemsOf, labelOf, written } from "./words.js";

const MOST_LISTED = 12;

/** What one side has that the other lacks. @param {Api.RuleKey} key @param {Api.RuleValues} own @param {Api.RuleValues} other */
function side(key, own, other) {
  if (!key.models.includes(String(own.model))) return "not in this model";
  if (isSingle(key)) return choiceLabel(written(key, own[key.name])) || "none";
  const items = itemsOf(key, own[key.name]);
  const others = new Set(itemsOf(key, other[key.name]));
  const only = items.filter((item) => !others.has(item));
  if (items.length === 0) return "none";
  if (key.kind === "missions") return `${counted(items.length, "mission")}, ${fixed(only.length)} only here`;
  const listed = only.length > 0 || items.length < others.size ? only : items;
  return [
    listed.slice(0, MOST_LISTED).join("; "),
    listed.length > MOST_LISTED && `${fixed(listed.length - MOST_LISTED)} more`,
    listed.length < items.length && `${fixed(items.length - listed.length)} that both have`,
  ]
    .filter(Boolean)
    .join(", and ");
}

/** Null if they are the same. @param {Api.RuleKey[]} keys @param {Api.RuleValues} a @param {Api.RuleValues} b */
export function ruleDifferences(keys, a, b) {
  const differing = keys.filter(({ name }) => JSON.stringify(a[name]) !== JSON.stringify(b[name]));
  if (differing.length === 0) return null;
  return table(
    "Rules that differ",
    [
      prose("Rule", (key) => labelOf(key.name)),
      prose("A", (key) => side(key, a, b)),
      prose("B", (key) => side(key, b, a)),
    ],
    differing,
    { pageSize: keys.length },
  ).element;
}
