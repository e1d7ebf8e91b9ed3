/** Addresses. A view's is in the fragment, so that none can clash with a REST route. */

/** @typedef {Record<string, string | number | null | undefined>} Query */

/** The path with those values that are given. @param {string} path @param {Query} query */
export function withQuery(path, query) {
  const given = Object.entries(query).filter(([, value]) => (value ?? "") !== "");
  return given.length ? `${path}?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}` : path;
}

export function currentAddress() {
  const [path, ...query] = location.hash.slice(1).split("?");
  return { path, query: new URLSearchParams(query.join("?")) };
}

/** Notes a choice in the address, and does not draw the view again. @param {Query} changes */
export function remember(changes) {
  const { path, query } = currentAddress();
  history.replaceState(null, "", withQuery(`#${path}`, { ...Object.fromEntries(query), ...changes }));
}
