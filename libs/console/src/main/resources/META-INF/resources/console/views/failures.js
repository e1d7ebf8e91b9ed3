/** Failed checks, each at its line of its mission file. */
import { brief } from "../format.js";
import { button, h } from "../ui/dom.js";
import { badge, row, stack } from "../ui/layout.js";
import { labelled } from "../wording.js";

/** No more of a file is read for its listing. The validator refuses a longer one. */
const MAX_BYTES = 8_000_000;
const MAX_LINE_CHARS = 400;
const FAILURES_AT_ONCE = 20;

/** The failed line, between its neighbours. @param {string[]} lines @param {number} line counted from 1 */
const listing = (lines, line) =>
  h(
    "div",
    { class: "listing", tabindex: 0, role: "group", "aria-label": `Line ${line} and its neighbours` },
    [line - 1, line, line + 1]
      .filter((each) => lines[each - 1] !== undefined)
      .map((each) =>
        h(
          "div",
          { class: each === line && "bad" },
          h("span", {}, String(each)),
          lines[each - 1].slice(0, MAX_LINE_CHARS),
        ),
      ),
  );

/** @param {Api.Failure} failure @param {string[] | undefined} lines */
function explained({ file, line, check, message, measured, limit, unit }, lines) {
  /** @param {string} name @param {number | null} value */
  const quantity = (name, value) => value !== null && ` · ${name} ${brief(value)} ${unit}`;
  const place = (file || "Campaign") + (line > 0 ? ` line ${line}` : "");
  return h(
    "div",
    { class: "failure" },
    h(
      "p",
      {},
      [badge("bad", `check ${check}`), " ", h("strong", {}, place), `: ${labelled(message)}`],
      h("span", { class: "muted" }, quantity("measured", measured), quantity("limit", limit)),
    ),
    lines && line > 0 && listing(lines, line),
  );
}

/** @param {Api.Failure[]} failures @param {File[]} files */
export async function failureList(failures, files) {
  /** @type {Map<string, string[]>} */
  const lines = new Map();
  for (const file of files.filter(({ name }) => failures.some((failure) => failure.file === name))) {
    lines.set(file.name, (await file.slice(0, MAX_BYTES).text()).split(/\r\n|\r|\n/));
  }
  const list = stack();
  const showMore = () => {
    const next = failures.slice(list.children.length, list.children.length + FAILURES_AT_ONCE);
    list.append(...next.map((failure) => explained(failure, lines.get(failure.file))));
    more.hidden = list.children.length === failures.length;
  };
  const more = button("Show more", showMore);
  showMore();
  return [list, row(more)];
}
