/** Tables that sort, and that draw one page of rows at a time, so that their length costs nothing. */
import { fixed } from "../format.js";
import { button, fill, h } from "./dom.js";
import { saveButtons } from "./save.js";

const PRINT_EVENTS = ["beforeprint", "afterprint"];
/** A longer text wraps in any column. A date with its time is shorter. */
const MAX_UNBROKEN_CHARS = 22;

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title
 * @property {(row: Row) => Content} cell
 * @property {(row: Row) => string | number | null | undefined} [key] what it sorts by
 * @property {boolean} [numeric]
 * @property {boolean} [prose] whether even a short text may wrap; a number never does
 * @property {boolean} [pinned] whether it stays in view while a narrow screen scrolls the rest
 * @property {(row: Row) => boolean | undefined} [isAssumed] whether the value is Kessler's own guess
 * @property {(rows: Row[]) => string} [total]
 */

/** @template Row @param {string} title @param {(row: Row) => string} value @returns {Column<Row>} */
export const text = (title, value) => ({ title, cell: value, key: value });

/**
 * Text that wraps, as a name must.
 *
 * @template Row
 * @param {string} title
 * @param {(row: Row) => string} value
 * @returns {Column<Row>}
 */
export const prose = (title, value) => ({ ...text(title, value), prose: true });

/** @template Row @param {string} title @param {(row: Row) => number | null | undefined} value @returns {Column<Row>} */
export const number = (title, value, digits = 0) => ({
  title,
  cell: (row) => fixed(value(row), digits),
  key: value,
  numeric: true,
});

/** A column of numbers with their sum under it. @type {typeof number} */
export const summed = (title, value, digits = 0) => ({
  ...number(title, value, digits),
  total: (rows) =>
    fixed(
      rows.reduce((sum, row) => sum + (value(row) ?? 0), 0),
      digits,
    ),
});

/** @template Row @param {Column<Row>} column @returns {Column<Row>} */
export const pinned = (column) => ({ ...column, pinned: true });

/** A number keeps every digit. A text gets an apostrophe where a spreadsheet would run it. @template Row @param {Column<Row>} column @param {Row} row */
function csvCell({ cell, key, numeric, isAssumed }, row) {
  const value = key?.(row);
  if (numeric && key)
    return `${typeof value === "number" ? value : ""}${isAssumed ? `,${isAssumed(row) ? "yes" : "no"}` : ""}`;
  const shown = h("div", {}, cell(row));
  return quoted(shown.querySelector("input, select") ? String(value ?? "") : (shown.textContent ?? ""));
}

/** @param {string} words */
const quoted = (words) => `"${words.replace(/^(?![+-][\d,.]+$)\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;

/** With a byte-order mark, by which Excel knows UTF-8. @template Row @param {Column<Row>[]} columns @param {Row[]} rows */
function csv(columns, rows) {
  const titles = columns.flatMap(({ title, isAssumed }) => (isAssumed ? [title, `${title}: assumed`] : [title]));
  const lines = [titles.map(quoted), ...rows.map((row) => columns.map((column) => csvCell(column, row)))];
  return new Blob(["\ufeff", ...lines.map((cells) => `${cells.join()}\r\n`)], { type: "text/csv" });
}

// Paper has no pager, so each table prints all its rows.
for (const type of PRINT_EVENTS) {
  addEventListener(type, () =>
    document.querySelectorAll("table").forEach((each) => each.dispatchEvent(new Event(type))),
  );
}

const collator = new Intl.Collator("en", { numeric: true });

/** Rows with no value come last, in both directions. @param {unknown} a @param {unknown} b @param {number} direction */
function compare(a, b, direction) {
  if (typeof a === "number" && typeof b === "number") return direction * (a - b);
  if (typeof a === "string" && typeof b === "string") return direction * collator.compare(a, b);
  return Number(a === null || a === undefined) - Number(b === null || b === undefined);
}

/**
 * @template Row
 * @param {string} label
 * @param {Column<NoInfer<Row>>[]} columns
 * @param {Row[]} rows
 * @param {{pageSize?: number, isCurrent?: (row: Row) => boolean}} options
 */
export function table(label, columns, rows, { pageSize = 25, isCurrent } = {}) {
  let [page, sortedBy, direction] = [0, -1, 1];
  const body = h("tbody");
  const range = h("span");
  const previous = button("Previous", () => draw(page - 1));
  const next = button("Next", () => draw(page + 1));
  const pager = h("div", { class: "row pager" }, range, previous, next);
  const foot = h("tfoot");
  const legend = h("p", { class: "muted" }, "* assumed, since no table gives it");
  /** @param {Column<Row>} column */
  const styleOf = ({ numeric, pinned }) => [numeric && "number", pinned && "pinned"].filter(Boolean).join(" ");
  const heads = columns.map((column, index) =>
    h(
      "th",
      { scope: "col", class: styleOf(column) },
      column.key ? button(column.title, () => sort(index), "plain") : column.title,
    ),
  );

  /** @param {number} column */
  function sort(column) {
    direction = column === sortedBy ? -direction : 1;
    sortedBy = column;
    const order = direction > 0 ? "ascending" : "descending";
    heads.forEach((head, index) => (head.ariaSort = index === column ? order : null));
    draw(0);
  }

  function ordered() {
    const key = columns[sortedBy]?.key;
    return key ? rows.toSorted((a, b) => compare(key(a), key(b), direction)) : rows;
  }

  /** @param {Row} row */
  const line = (row) =>
    h(
      "tr",
      { "aria-current": isCurrent?.(row) && "true" },
      columns.map((column) => {
        const { cell, numeric, prose, isAssumed } = column;
        const mark = isAssumed?.(row) && h("abbr", { title: "assumed" }, "*");
        const element = h("td", { class: styleOf(column) }, cell(row), mark);
        element.classList.toggle(
          "prose",
          (prose && !numeric) || (element.textContent ?? "").length > MAX_UNBROKEN_CHARS,
        );
        return element;
      }),
    );

  /** The keyboard keeps its place when the rows are drawn again. @param {number} wantedPage */
  function draw(wantedPage) {
    const lastPage = Math.max(0, Math.ceil(rows.length / pageSize) - 1);
    page = Math.max(0, Math.min(lastPage, wantedPage));
    const controls = () => /** @type {HTMLElement[]} */ ([...body.querySelectorAll("a, button, input")]);
    const focused = controls().findIndex((control) => control === document.activeElement);
    const first = page * pageSize;
    fill(
      body,
      ordered()
        .slice(first, first + pageSize)
        .map(line),
    );
    controls()[focused]?.focus({ preventScroll: true });
    const totals = columns.map((column, index) =>
      h("td", { class: styleOf(column) }, index ? column.total?.(rows) : "All"),
    );
    fill(foot, rows.length > 1 && columns.some(({ total }) => total) && h("tr", {}, totals));
    legend.hidden = !columns.some(({ isAssumed }) => isAssumed && rows.some(isAssumed));
    pager.hidden = lastPage === 0;
    range.textContent = `${fixed(first + 1)}–${fixed(first + body.rows.length)} of ${fixed(rows.length)}`;
    previous.ariaDisabled = String(page === 0);
    next.ariaDisabled = String(page === lastPage);
  }

  const currentPage = () => (isCurrent ? Math.floor(ordered().findIndex(isCurrent) / pageSize) : page);
  draw(currentPage());
  const grid = h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, heads)), body, foot);
  grid.addEventListener("beforeprint", () => fill(body, ordered().map(line)));
  grid.addEventListener("afterprint", () => draw(page));
  return {
    element: h(
      "div",
      {},
      h("div", { class: "scroll" }, grid),
      legend,
      pager,
      saveButtons(label, { CSV: () => csv(columns, ordered()) }),
    ),
    /** Shows other rows, from the first. @param {Row[]} newRows */
    restart(newRows) {
      rows = newRows;
      draw(0);
    },
    /** Shows these rows, or the same again, on the page that holds the current one. */
    update(newRows = rows) {
      rows = newRows;
      draw(currentPage());
    },
  };
}
