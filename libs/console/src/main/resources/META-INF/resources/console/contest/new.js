/** The form that opens a contest. */
import { catalogues, contests, newIdempotencyKey } from "../api.js";
import { DAY_S, utc } from "../format.js";
import { h } from "../ui/dom.js";
import { field, fields, form, numberInput, submit } from "../ui/forms.js";
import { heading, panel, row } from "../ui/layout.js";
import { failure } from "../ui/states.js";
import { catalogueSelect, noCatalogue, rulesSelect } from "../views/shared.js";

/** GTOC9's own. */
const USUAL = { days: 30, openingMeur: 45, closingMeur: 55 };
const MAX_NAME_CHARS = 200;

/** The form, as it was left. It is made anew once it has opened a contest. @type {Record<string, string>} */
let draft = {};

/** @param {HTMLInputElement} input whose date and time are in UTC */
const instant = (input) => (input.value ? new Date(`${input.value}Z`).toISOString() : null);

/** @type {View} */
export async function newContestView({ query, signal }) {
  const [stored, base] = await Promise.all([catalogues.list(signal), rulesSelect(draft.base ?? null, signal)]);
  if (stored.length === 0) return [heading("New contest"), noCatalogue()];
  const catalogue = catalogueSelect(stored, query.get("catalogue"));
  if (!draft.base) await base.suit(catalogue.value);
  const baseText = await base.text();
  const isEdited = (draft.rules ?? baseText) !== baseText;
  const usualClose = utc(Date.now() + USUAL.days * DAY_S * 1000).slice(0, 16);
  const controls = {
    name: h("input", { required: true, maxlength: MAX_NAME_CHARS }),
    catalogue,
    base: base.element,
    opens: h("input", { type: "datetime-local", max: "9999-12-31T23:59" }),
    closes: h("input", {
      type: "datetime-local",
      max: "9999-12-31T23:59",
      required: true,
      value: usualClose.replace(" ", "T"),
    }),
    opening: numberInput(USUAL.openingMeur, { min: 0 }),
    closing: numberInput(USUAL.closingMeur, { min: 0 }),
    rules: h("textarea", { rows: 18, spellcheck: "false" }, baseText),
  };
  Object.entries(controls).forEach(([name, control]) => (control.value = draft[name] ?? control.value));
  let idempotencyKey = newIdempotencyKey();
  const note = () => {
    draft = Object.fromEntries(Object.entries(controls).map(([name, control]) => [name, control.value]));
    idempotencyKey = newIdempotencyKey();
  };
  const unread = h("div", { class: "stack" });
  /** @param {Event} event */
  async function follow({ target }) {
    unread.replaceChildren();
    try {
      if (target === catalogue && (controls.rules.value !== (await base.text()) || !(await base.suit(catalogue.value))))
        return;
      controls.rules.value = await base.text();
      note();
    } catch (error) {
      unread.append(failure(error));
    }
  }
  [catalogue, controls.base].forEach((control) => control.addEventListener("change", follow));

  async function open() {
    const terms = {
      name: controls.name.value,
      catalogue: controls.catalogue.value,
      rules: controls.rules.value,
      opensAt: instant(controls.opens),
      closesAt: instant(controls.closes),
      openingBaseCostMeur: controls.opening.valueAsNumber,
      closingBaseCostMeur: controls.closing.valueAsNumber,
    };
    const { id } = await contests.open(terms, idempotencyKey);
    draft = {};
    location.hash = `#/contests/${id}/teams`;
  }
  const sheet = form(
    open,
    fields(field("Name", controls.name), field("Catalogue", controls.catalogue), field("Rules", controls.base)),
    fields(
      field("Opens, UTC", controls.opens, "Left empty, it opens at once"),
      field("Closes, UTC", controls.closes),
      field("Opening base cost, MEUR", controls.opening, "Of each launch, in place of the rules' own"),
      field("Closing base cost, MEUR", controls.closing, "It moves evenly between the two"),
    ),
    unread,
    h("details", { open: isEdited }, h("summary", {}, "Edit the rules"), field("Rules, as YAML", controls.rules)),
    row(submit("Open the contest"), h("span", { class: "muted" }, "It cannot be changed or deleted afterwards.")),
  );
  sheet.addEventListener("input", note);
  return [heading("New contest"), panel({ title: "Terms" }, sheet)];
}
