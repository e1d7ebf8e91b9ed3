/** Builds elements. Nothing in the console is parsed as HTML, so a name that holds markup stays text. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | null | undefined>} attributes false and null are left out
 * @param {Content[]} content
 */
export function h(tag, attributes = {}, ...content) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== null && value !== undefined) element.setAttribute(name, String(value));
  }
  fill(element, content);
  return element;
}

/** Replaces what the element holds. @param {Element} element @param {Content[]} content */
export function fill(element, ...content) {
  element.replaceChildren(...nodes(content));
}

/** @param {Content} content @returns {(Node | string)[]} */
function nodes(content) {
  if (Array.isArray(content)) return content.flatMap(nodes);
  return content ? [content] : [];
}

/** An element that the page is known to have. @param {string} selector */
export function find(selector) {
  const element = document.querySelector(selector);
  if (!(element instanceof HTMLElement)) throw new Error(`The page has no ${selector}`);
  return element;
}

/** @param {string} href @param {Content} label */
export const link = (href, label, style = "") => h("a", { href, class: style }, label);

/** @param {string} href @param {string} name of the file to save */
export const download = (href, name, label = name) => h("a", { href, download: name, class: "button" }, label);

/** @param {Content} label @param {() => unknown} action */
export function button(label, action, style = "") {
  const element = h("button", { type: "button", class: style }, label);
  element.addEventListener("click", () => action());
  return element;
}
