/** The routes that only the analyst's screens call. */
import { withQuery } from "./address.js";
import { get, Refusal, send } from "./api.js";

/** @typedef {import("./address.js").Query} Query */

/** @param {string} id @param {string} part */
const ofPlan = (id, part) => `plans/${encodeURIComponent(id)}/${part}`;
/** @param {string} id */
const sweepPath = (id) => `sweeps/${encodeURIComponent(id)}`;

/** @param {unknown} error */
export const isNotFound = (error) => error instanceof Refusal && error.status === 404;

/** @type {(orbits: File[], tables: File[], query: Query) => Promise<Api.CatalogueDetails>} */
export function uploadCatalogue(orbits, tables, query) {
  const parts = new FormData();
  orbits.forEach((file) => parts.append("catalogue", file));
  tables.forEach((file) => parts.append("objects", file));
  return send("POST", withQuery("catalogues", query), parts);
}

export const ruleSheets = {
  /** @type {(signal: AbortSignal) => Promise<Api.RuleKey[]>} */
  keys: (signal) => get("rules/keys", signal),
  /** @type {(id: string, signal: AbortSignal) => Promise<Api.RuleSheet>} */
  ofPlan: (id, signal) => get(ofPlan(id, "rules/values"), signal),
  /** @type {(rules: string | Api.RuleValues) => Promise<Api.RuleSheet>} */
  read: (rules) => send("POST", "rules", { rules }),
  /** @type {(file: File) => Promise<Record<string, unknown[]>>} */
  readWeather: (file) => send("POST", withQuery("rules/space-weather", { name: file.name }), file),
};

/** @param {string} hash */
const populationPath = (hash) => `populations/${encodeURIComponent(hash)}`;

export const populations = {
  /** @type {(signal: AbortSignal) => Promise<Api.Population[]>} */
  list: (signal) => get("populations", signal),
  /** @type {(hash: string, signal: AbortSignal) => Promise<Api.Population>} */
  get: (hash, signal) => get(populationPath(hash), signal),
  /** @type {(hash: string, query: Query, signal: AbortSignal) => Promise<Api.Ranking>} */
  risk: (hash, query, signal) => get(withQuery(`${populationPath(hash)}/risk`, query), signal),
  /** @type {(files: File[], query: Query) => Promise<Api.Population>} */
  add(files, query) {
    const parts = new FormData();
    files.forEach((file) => parts.append("sky", file));
    return send("POST", withQuery("populations", query), parts);
  },
  /** @type {(hash: string) => Promise<void>} */
  delete: (hash) => send("DELETE", populationPath(hash)),
};

/** @type {(request: object, idempotencyKey: string) => Promise<Api.Plan>} */
export const startPlan = (request, idempotencyKey) => send("POST", "plans", request, { idempotencyKey });

export const sweeps = {
  /** @type {(signal: AbortSignal) => Promise<Api.Sweep[]>} */
  list: (signal) => get("sweeps", signal),
  /** @type {(id: string, signal: AbortSignal) => Promise<Api.Sweep>} */
  get: (id, signal) => get(sweepPath(id), signal),
  /** @type {(request: object, idempotencyKey: string) => Promise<Api.Sweep>} */
  start: (request, idempotencyKey) => send("POST", "sweeps", request, { idempotencyKey }),
  /** @type {(id: string) => Promise<Api.Sweep>} */
  stop: (id) => send("DELETE", sweepPath(id)),
  /** @type {(id: string, signal: AbortSignal) => Promise<string[]>} */
  files: (id, signal) => get(`${sweepPath(id)}/files`, signal),
  /** @type {(id: string, name: string) => string} */
  fileUrl: (id, name) => `${sweepPath(id)}/files/${encodeURIComponent(name)}`,
};

export const stress = {
  /** @type {(id: string, signal: AbortSignal) => Promise<Api.StressReport>} */
  latest: (id, signal) => get(ofPlan(id, "stress"), signal),
  /** @type {(id: string, query: Query, signal: AbortSignal) => Promise<Api.StressReport>} */
  run: (id, query, signal) => send("POST", withQuery(ofPlan(id, "stress"), query), undefined, { signal }),
};

export const legMaps = {
  /** Under a preset's or a plan's rules. It needs no token. @type {(query: Query, signal: AbortSignal) => Promise<Api.LegMap>} */
  named: (query, signal) => get(withQuery("legs/map", query), signal),
  /** @type {(request: object, signal: AbortSignal) => Promise<Api.LegMap>} */
  own: (request, signal) => send("POST", "legs/map", request, { signal }),
};
