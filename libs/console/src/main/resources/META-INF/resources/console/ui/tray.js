import { button, fill, h } from "./dom.js";
import { dropZone } from "./forms.js";
import { stack } from "./layout.js";

/** A drop zone, and the files that wait in it. @param {{label: string, hint: string, folders?: boolean}} options @param {() => void} onChange */
export function tray(options, onChange) {
  /** @type {Map<string, File>} */
  const waiting = new Map();
  let wereRefused = false;
  const list = h("ul", { class: "tray" });
  /** @param {string} name */
  function item(name) {
    const remove = button("Remove", () => waiting.delete(name) && draw(), "plain");
    remove.ariaLabel = `Remove ${name}`;
    return h("li", {}, h("span", {}, name), remove);
  }
  const draw = () => {
    fill(list, [...waiting.keys()].map(item));
    onChange();
  };
  const zone = dropZone({ ...options, multiple: true }, (files) => {
    // Each download from a site may have the same name, so only a file that mends a refused one replaces it.
    for (const file of files) {
      let name = file.name;
      for (let copy = 2; waiting.has(name) && !wereRefused; copy++) name = `${file.name} (${copy})`;
      waiting.set(name, new File([file], name));
    }
    wereRefused = false;
    draw();
  });
  const clear = () => {
    waiting.clear();
    draw();
  };
  return {
    element: stack(zone, list),
    files: () => [...waiting.values()],
    clear,
    noteRefusal: () => (wereRefused = true),
  };
}
