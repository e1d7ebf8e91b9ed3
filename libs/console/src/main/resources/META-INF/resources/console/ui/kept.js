/** What the user has typed, kept over changes of view and reloads until the tab is closed. */

/** @template {object} T @param {string} name @param {T} initial */
export function kept(name, initial) {
  const key = `kessler.${name}`;
  /** @type {T} */
  const value = { ...initial, ...JSON.parse(sessionStorage.getItem(key) ?? "{}") };
  const save = () => {
    try {
      sessionStorage.setItem(key, JSON.stringify(value));
    } catch {
      // Past the browser's quota it lasts only until a reload, which must not bring an older one back.
      sessionStorage.removeItem(key);
    }
  };
  return { value, save };
}
