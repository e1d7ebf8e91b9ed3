/** The text of a rules file, with numbered lines and room beside them for a message. */
import { h } from "../ui/dom.js";
import { complain } from "../ui/forms.js";

/** @param {string} text @param {(text: string) => void} onEdit */
export function yamlEditor(text, onEdit) {
  const area = h("textarea", { spellcheck: "false", wrap: "off", "aria-label": "Rules, as YAML" }, text);
  const gutter = h("pre", { "aria-hidden": "true" });
  const lines = () => area.value.split("\n");
  const number = () => {
    area.rows = lines().length + 1;
    gutter.textContent = lines()
      .map((_, index) => index + 1)
      .join("\n");
  };
  area.addEventListener("input", () => {
    number();
    onEdit(area.value);
  });
  number();

  /** @param {number} line from 1 @param {string} message */
  function complainAt(line, message) {
    const start = lines()
      .slice(0, line - 1)
      .reduce((offset, each) => offset + each.length + 1, 0);
    area.setSelectionRange(start, start);
    const complaint = complain(area, `Line ${line}: ${message}`);
    element.style.setProperty("--line", String(line));
    complaint.scrollIntoView({ block: "center" });
  }
  const element = h("div", { class: "yaml" }, gutter, area);
  return {
    element,
    complainAt,
    /** The line that sets this key, or 0. @param {string} key */
    lineOf: (key) => lines().findIndex((line) => line.startsWith(`${key}:`)) + 1,
  };
}
