/** Downloads. The console fetches each itself, since a browser does not show why the server refused one. */
import { getFile } from "../api.js";
import { button, fill, h } from "./dom.js";
import { save } from "./save.js";
import { notice } from "./states.js";

/** Makes a view's links to files, and the place where a refusal of any of them is shown. */
export function fileSaver() {
  const refusal = h("div", { class: "stack floating" });
  /** @param {string} href @param {string} name of the file to save @param {string} label @param {string} style */
  function link(href, name, label, style) {
    const anchor = h("a", { href, download: name, class: style }, label);
    anchor.addEventListener("click", async (event) => {
      event.preventDefault();
      if (anchor.ariaBusy) return;
      anchor.ariaBusy = "true";
      fill(refusal, notice("", `Writing ${name}…`));
      try {
        save(await getFile(href), name);
        fill(refusal);
      } catch (error) {
        const cause = `${name} was not saved: ${/** @type {Error} */ (error).message}`;
        fill(
          refusal,
          notice(
            "bad",
            h("p", {}, cause),
            button("Close", () => fill(refusal)),
          ),
        );
      }
      anchor.ariaBusy = null;
    });
    return anchor;
  }
  return { link, refusal };
}
