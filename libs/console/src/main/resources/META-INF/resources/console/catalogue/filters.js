/** The fields that choose some of a catalogue's objects. */
import { h } from "../ui/dom.js";
import { field, fields, numberInput, select } from "../ui/forms.js";

const MOST_NAME_CHARS = 200;

/** @param {string[]} words */
const anyOr = (...words) =>
  select([["", "any"], ...words.map((word) => /** @type {[string, string]} */ ([word, word]))]);
const anyNumber = () => numberInput(null, { required: false });
const anyText = () => h("input");

/** Each one's name in the query, its label, its control, and how a catalogue's name says it. @type {[string, string, () => HTMLInputElement | HTMLSelectElement, string][]} */
const FILTERS = [
  ["minAltitudeKm", "Least altitude, km", anyNumber, "from # km"],
  ["maxAltitudeKm", "Greatest altitude, km", anyNumber, "up to # km"],
  ["minInclinationDeg", "Least inclination, °", anyNumber, "from #°"],
  ["maxInclinationDeg", "Greatest inclination, °", anyNumber, "up to #°"],
  ["minEccentricity", "Least eccentricity", anyNumber, "e from #"],
  ["maxEccentricity", "Greatest eccentricity", anyNumber, "e up to #"],
  ["minMassKg", "Least mass, kg", anyNumber, "from # kg"],
  ["maxMassKg", "Greatest mass, kg", anyNumber, "up to # kg"],
  ["type", "Type", () => anyOr("stage", "payload", "fragment", "unknown"), "type #"],
  ["status", "Status", () => anyOr("dead", "working", "unknown"), "status #"],
  ["owner", "Owners (CIS,PRC,…)", anyText, "of #"],
  ["nameContains", "Name contains", anyText, "named #"],
  ["nameExcludes", "Name does not contain", anyText, "not named #"],
  ["ids", "Only these ids (1,2,…)", anyText, "ids #"],
  ["excludeIds", "Not these ids", anyText, "not ids #"],
];

export function filterFields() {
  const filters = FILTERS.map(([name, label, control, phrase]) => ({ name, label, phrase, control: control() }));
  const given = () => filters.filter(({ control }) => control.value.trim());
  const words = () =>
    given()
      .map(({ phrase, control }) => phrase.replace("#", () => control.value.trim()))
      .join(", ");
  return {
    element: fields(filters.map(({ label, control }) => field(label, control))),
    /** Those that are set. */
    words,
    /** The filters, and a name that says what they are. @param {string} source the name of what is filtered */
    query(source) {
      const unread = filters.find(({ control }) => control.validity.badInput);
      if (unread) throw new Error(`“${unread.label}” cannot be read. Mend it or clear it.`);
      const suffix = words() && `: ${words()}`;
      const name = source.slice(0, Math.max(MOST_NAME_CHARS / 2, MOST_NAME_CHARS - suffix.length)) + suffix;
      return {
        ...Object.fromEntries(given().map((each) => [each.name, each.control.value.trim()])),
        name: name.slice(0, MOST_NAME_CHARS).trim(),
      };
    },
    clear: () => filters.forEach(({ control }) => (control.value = "")),
  };
}
