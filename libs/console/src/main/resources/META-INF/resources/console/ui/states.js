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
 * Refreshes a live view until it is left, or until the refresh returns false. One that fails is tried again.
 *
 * It asks again and again, and holds no stream open: a browser gives all its tabs six connections to a server between
 * them. A hidden tab asks nothing.
 *
 * @param {AbortSignal} signal
 * @param {number} pauseMs before each refresh
 * @param {(connected: boolean) => void} onConnection
 * @param {() => Promise<boolean | void>} refresh
 */
export async function keepFresh(signal, pauseMs, onConnection, refresh) {
  for (let wanted = true; wanted;) {
    await new Promise((resume) => setTimeout(resume, pauseMs));
    while (document.hidden) {
      await new Promise((resume) => document.addEventListener("visibilitychange", resume, { once: true }));
    }
    if (signal.aborted) return;
    try {
      wanted = (await refresh()) !== false;
      onConnection(true);
    } catch {
      onConnection(false);
    }
  }
}
