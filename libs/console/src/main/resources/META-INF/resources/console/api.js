/** The public REST API. Paths are relative, so the console also works under a proxy's prefix. */

const TOKEN_KEY = "kessler.token";
const RECONNECT_MS = 2000;

export const token = {
  get: () => sessionStorage.getItem(TOKEN_KEY) ?? "",
  /** @param {string} value */
  set: (value) => sessionStorage.setItem(TOKEN_KEY, value),
};

/** @param {string} path @param {RequestInit} request */
async function call(path, request) {
  const response = await fetch(path, request).catch((error) => {
    throw request.signal?.aborted ? error : new Error("The planner does not answer. Check it with 'kessler status'.");
  });
  if (response.ok) return response;
  if (response.status === 401) {
    throw new Error(
      `The API token is ${token.get() ? "wrong" : "missing"}. Enter it under “API token”, and try again.`,
    );
  }
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? `The server answered ${response.status} ${response.statusText}.`);
}

/** @template T @param {string} path @param {AbortSignal} signal @returns {Promise<T>} */
const get = async (path, signal) => (await call(path, { signal })).json();

/**
 * @template T
 * @param {"POST" | "DELETE"} method
 * @param {string} path
 * @param {object} [body] a file or a form goes as it is, and anything else as JSON
 * @returns {Promise<T>}
 */
async function send(method, path, body) {
  const headers = new Headers(token.get() ? { Authorization: `Bearer ${token.get()}` } : {});
  if (body && !(body instanceof FormData)) {
    headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  }
  const content = body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body);
  return (await call(path, { method, headers, body: content })).json();
}

/**
 * @template T
 * @typedef {object} Listener
 * @property {(event: T) => boolean} onEvent says whether to go on listening
 * @property {(connected: boolean) => void} onConnection
 */

/** @template T @param {string} path @param {AbortSignal} signal @param {Listener<T>} listener */
function follow(path, signal, listener) {
  if (signal.aborted) return;
  const source = new EventSource(path);
  const close = () => {
    source.close();
    signal.removeEventListener("abort", close);
  };
  signal.addEventListener("abort", close);
  source.onmessage = (message) => {
    listener.onConnection(true);
    if (!listener.onEvent(JSON.parse(message.data))) close();
  };
  // A browser gives up for good after an answer such as 503, so this reconnects by itself.
  source.onerror = () => {
    close();
    listener.onConnection(false);
    setTimeout(() => follow(path, signal, listener), RECONNECT_MS);
  };
}

/** @template T @typedef {(signal: AbortSignal) => Promise<T>} List */
/** @template T @typedef {(key: string, signal: AbortSignal) => Promise<T>} Lookup */

/** @param {string} hash */
const cataloguePath = (hash) => `catalogues/${encodeURIComponent(hash)}`;
/** @param {string} id */
const planPath = (id) => `plans/${encodeURIComponent(id)}`;
/** @param {string} id */
const contestPath = (id) => `contests/${encodeURIComponent(id)}`;

export const catalogues = {
  /** @type {List<Api.Catalogue[]>} */
  list: (signal) => get("catalogues", signal),
  /** @type {Lookup<Api.CatalogueDetails>} */
  get: (hash, signal) => get(cataloguePath(hash), signal),
  /** @type {Lookup<Api.Debris[]>} */
  objects: (hash, signal) => get(`${cataloguePath(hash)}/objects`, signal),
  /** @type {(file: File, filters: Record<string, string>) => Promise<Api.Catalogue>} */
  upload: (file, filters) => send("POST", `catalogues?${new URLSearchParams({ ...filters, name: file.name })}`, file),
  /** @type {() => Promise<Api.Catalogue>} */
  addBuiltIn: () => send("POST", "catalogues/generated", {}),
  /** @param {string} hash @param {"official" | "named"} layout */
  fileUrl: (hash, layout) => `${cataloguePath(hash)}/file?layout=${layout}`,
};

export const plans = {
  PAGE: 100,
  /** @type {(signal: AbortSignal, before?: string | null) => Promise<Api.Plan[]>} */
  list: (signal, before) =>
    get(`plans?${new URLSearchParams({ limit: String(plans.PAGE), ...(before && { before }) })}`, signal),
  /** @type {Lookup<Api.Plan>} */
  get: (id, signal) => get(planPath(id), signal),
  /** @type {Lookup<Api.HistoryPoint[]>} */
  history: (id, signal) => get(`${planPath(id)}/history`, signal),
  /** @type {Lookup<Api.Campaign>} */
  best: (id, signal) => get(`${planPath(id)}/best`, signal),
  /** @type {Lookup<string[]>} */
  files: (id, signal) => get(`${planPath(id)}/files`, signal),
  /** @type {Lookup<string>} */
  rules: async (id, signal) => (await call(`${planPath(id)}/rules`, { signal })).text(),
  /**
   * Both count from 0.
   *
   * @type {(id: string, mission: number, leg: number, signal: AbortSignal) => Promise<Api.Track>}
   */
  track: (id, mission, leg, signal) => get(`${planPath(id)}/missions/${mission + 1}/legs/${leg + 1}/track`, signal),
  /** @type {(request: object) => Promise<Api.Plan>} */
  start: (request) => send("POST", "plans", request),
  /** @type {(id: string) => Promise<Api.Plan>} */
  stop: (id) => send("DELETE", planPath(id)),
  /** @param {string} id @param {AbortSignal} signal @param {Listener<Api.Plan>} listener */
  follow: (id, signal, listener) => follow(`${planPath(id)}/events`, signal, listener),
  /** @param {string} id @param {string} name */
  fileUrl: (id, name) => `${planPath(id)}/files/${encodeURIComponent(name)}`,
};

export const planner = {
  /** @type {List<Api.Preset[]>} */
  presets: (signal) => get("rules", signal),
  /** @type {List<Api.Strategy[]>} */
  strategies: (signal) => get("strategies", signal),
  /** @type {List<Api.Worker[]>} */
  workers: (signal) => get("workers", signal),
};

export const legs = {
  /** @type {Lookup<Api.LegMap>} */
  map: (query, signal) => get(`legs/map${query}`, signal),
  /** @type {(request: object) => Promise<Api.LegAnswer>} */
  fly: (request) => send("POST", "legs", request),
};

/** @type {(form: FormData) => Promise<Api.Validation>} */
export const validate = (form) => send("POST", "validations", form);

export const contests = {
  /** @type {List<Api.Contest[]>} */
  list: (signal) => get("contests", signal),
  /** @type {Lookup<Api.Contest>} */
  get: (id, signal) => get(contestPath(id), signal),
  /** @type {Lookup<Api.TeamHistory[]>} */
  history: (id, signal) => get(`${contestPath(id)}/history`, signal),
  /** @param {string} id @param {AbortSignal} signal @param {Listener<Api.Leaderboard>} listener */
  follow: (id, signal, listener) => follow(`${contestPath(id)}/leaderboard/events`, signal, listener),
};
