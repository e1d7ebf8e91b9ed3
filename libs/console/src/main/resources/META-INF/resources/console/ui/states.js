/** The empty, loading and error states. */
import { button, fill, h } from "./dom.js";

/** @param {string} title @param {Content[]} advice */
export const empty = (title, ...advice) =>
  h(
    "div",
    { class: "state" },
    h("strong", {}, title),
    advice.map((part) => h("div", {}, part)),
  );

/** @param {string} activity */
export const loading = (activity) =>
  h("div", { class: "state", role: "status" }, h("div", { class: "spinner" }), `${activity}…`);

/** @param {import("./layout.js").Tone} tone @param {Content[]} content */
export const notice = (tone, ...content) =>
  h("div", { class: `notice ${tone}`, role: tone === "bad" ? "alert" : "status" }, content);

/** @param {unknown} error @param {() => unknown} [retry] */
export const failure = (error, retry) =>
  notice(
    "bad",
    h("p", {}, error instanceof Error ? error.message : String(error)),
    retry && button("Try again", retry),
  );

/** A place for what takes time to come. Of loads that overlap, only the last is shown. @param {HTMLElement} element */
export function slot(element = h("div", { class: "stack" })) {
  let latest = 0;
  /** @param {string} activity @param {() => Promise<Content>} produce */
  async function load(activity, produce) {
    const turn = ++latest;
    fill(element, loading(activity));
    const content = await produce().catch((error) => failure(error, () => load(activity, produce)));
    if (turn === latest) fill(element, content);
  }
  return { element, load };
}

/** Tells the user while a live view is cut off from the planner. */
export function connectionNotice() {
  const element = notice("warn", "The connection is lost, so these figures may be old. Trying again…");
  element.hidden = true;
  /** @param {boolean} connected */
  const onConnection = (connected) => void (element.hidden = connected);
  return { element, onConnection };
}

/**
 * Runs a refresh on demand, one at a time. Demands that come during one are met by one more after it, and one that
 * fails is tried again for as long as the view is open.
 *
 * @param {AbortSignal} signal
 * @param {(connected: boolean) => void} onConnection
 * @param {() => Promise<void>} refresh
 */
export function refresher(signal, onConnection, refresh) {
  const PAUSE_MS = 1000;
  let [running, wanted] = [false, false];
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted && !signal.aborted) {
      wanted = false;
      try {
        await refresh();
        onConnection(true);
      } catch {
        onConnection(false);
        wanted = true;
      }
      await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    }
    running = false;
  };
}
