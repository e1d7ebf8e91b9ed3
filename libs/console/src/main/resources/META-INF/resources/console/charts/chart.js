/** An ECharts chart as an element, which follows its size and the theme, and frees itself when it is removed. */
import { h } from "../ui/dom.js";
import { saveButtons } from "../ui/save.js";
import { colour, THEME_CHANGED } from "../ui/theme.js";

/** What a data item may carry: the lines of its tooltip, and what a click on it does. */
/** @typedef {{tip?: string[], pick?: () => unknown}} Extras */

/** Inside a panel on A4 or Letter, with the usual margins. */
const PAPER_WIDTH_PX = 660;

class Chart extends HTMLElement {
  /** @type {() => ChartOption} */
  option = () => ({});
  /** @type {ReturnType<typeof echarts.init> | undefined} */
  #drawing;
  canvas = h("div", { class: "canvas" });
  #sizes = new ResizeObserver(() => (this.#drawing ? this.#drawing.resize() : this.#start()));

  connectedCallback() {
    this.#sizes.observe(this);
    addEventListener(THEME_CHANGED, this.redraw);
    addEventListener("beforeprint", this.#fitPaper);
    addEventListener("afterprint", this.#fitScreen);
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
    removeEventListener(THEME_CHANGED, this.redraw);
    removeEventListener("beforeprint", this.#fitPaper);
    removeEventListener("afterprint", this.#fitScreen);
    this.#drawing?.dispose();
    this.#drawing = undefined;
  }

  /** A page that is laid out for printing tells no ResizeObserver, and waits for no frame. */
  #fitPaper = () => {
    this.#drawing?.resize({ width: PAPER_WIDTH_PX, height: parseFloat(this.style.minHeight) });
    this.#drawing?.getZr().flush();
  };
  #fitScreen = () => this.#drawing?.resize({ width: "auto", height: "auto" });

  #whole = () => ({ ...defaults(this), ...this.option() });
  redraw = () => this.#drawing?.setOption(this.#whole(), { notMerge: true });

  png = () => this.#drawing?.getDataURL({ pixelRatio: 2, backgroundColor: colour("panel") }) ?? "";

  svg = () => {
    const copy = echarts.init(null, null, {
      renderer: "svg",
      ssr: true,
      width: this.clientWidth,
      height: this.clientHeight,
    });
    copy.setOption({ ...this.#whole(), backgroundColor: colour("panel") });
    const text = copy.renderToSVGString();
    copy.dispose();
    return new Blob([text], { type: "image/svg+xml" });
  };

  #start() {
    if (!this.clientWidth) return;
    this.#drawing = echarts.init(this.canvas);
    this.#drawing.on("click", ({ data }) => {
      /** @type {Extras | undefined} */ (data)?.pick?.();
    });
    this.redraw();
  }
}
customElements.define("kessler-chart", Chart);

/** @param {HTMLElement} element @returns {ChartOption} */
const defaults = (element) => ({
  animation: false,
  useUTC: true,
  textStyle: { fontFamily: getComputedStyle(element).fontFamily },
  grid: { left: 8, right: 16, top: 4, bottom: 4, outerBoundsMode: "same", outerBoundsContain: "all" },
  tooltip: {
    confine: true,
    transitionDuration: 0,
    backgroundColor: colour("panel"),
    borderColor: colour("rule"),
    textStyle: { color: colour("text"), fontSize: 12 },
    // A string would be parsed as HTML.
    formatter: (item) => {
      const lines = /** @type {{data?: Extras}} */ (item).data?.tip;
      return lines
        ? h(
            "div",
            { class: "tip" },
            lines.map((line) => h("div", {}, line)),
          )
        : "";
    },
  },
});

/**
 * @param {string} label what it shows, for those who cannot see it
 * @param {number} heightPx the least; it grows to fill its panel
 * @param {() => ChartOption} option called again at each change of theme, and by redraw()
 */
export function chart(label, heightPx, option) {
  const element = new Chart();
  element.option = option;
  element.append(
    h("div", { role: "img", "aria-label": label }, element.canvas),
    saveButtons(label, { SVG: element.svg, PNG: element.png }),
  );
  element.style.minHeight = `${heightPx}px`;
  return element;
}
