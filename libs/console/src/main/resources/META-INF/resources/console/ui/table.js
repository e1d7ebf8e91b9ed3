/** Tables that sort, and that draw one page of rows at a time, so that their length costs nothing. */
import { fixed } from "../format.js";
import { button, fill, h } from "./dom.js";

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
  const heads = columns.map(({ title, key, numeric }, index) =>
    h("th", { scope: "col", class: numeric && "number" }, key ? button(title, () => sort(index), "plain") : title),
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
      columns.map(({ cell, numeric, prose }) => {
        const element = h("td", { class: numeric && "number" }, cell(row));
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
    pager.hidden = lastPage === 0;
    range.textContent = `${fixed(first + 1)}–${fixed(first + body.rows.length)} of ${fixed(rows.length)}`;
    previous.ariaDisabled = String(page === 0);
    next.ariaDisabled = String(page === lastPage);
  }

  const currentPage = () => (isCurrent ? Math.floor(ordered().findIndex(isCurrent) / pageSize) : page);
  draw(currentPage());
  const grid = h("table", { "aria-label": label }, h("thead", {}, h("tr", {}, heads)), body);
  grid.addEventListener("beforeprint", () => fill(body, ordered().map(line)));
  grid.addEventListener("afterprint", () => draw(page));
  return {
    element: h("div", {}, h("div", { class: "scroll" }, grid), pager),
    /** Shows these rows, or the same again, on the page that holds the current one. */
    update(newRows = rows) {
      rows = newRows;
      draw(currentPage());
    },
  };
}
