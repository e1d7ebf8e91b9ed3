/** The public REST API. Paths are relative, so the console also works under a proxy's prefix. */
import { withQuery } from "./address.js";
import { inScreenWords } from "./wording.js";

const UNAUTHORISED = 401;
const NO_CONTENT = 204;
const KEY_WORDS = 4;

/** Sent to the window when the server refuses the API token that this tab keeps. */
export const TOKEN_REFUSED = "kessler-token-refused";

/** A secret that the tab keeps until it is closed. @param {string} key */
const kept = (key) => ({
  get: () => sessionStorage.getItem(key) ?? "",
  /** @param {string} value */
  set: (value) => sessionStorage.setItem(key, value),
});

export const token = kept("kessler.token");
/** @param {string} contest */
export const teamToken = (contest) => kept(`kessler.team.${contest}`);

/** For a request that must count once, however often it is sent. `randomUUID` is missing on plain HTTP. */
export const newIdempotencyKey = () => crypto.getRandomValues(new Uint32Array(KEY_WORDS)).join("-");

/** An answer other than success. */
export class Refusal extends Error {
  /** @param {number} status @param {string} message @param {Api.Problem} problem as the server sent it */
  constructor(status, message, problem) {
    super(message);
    this.status = status;
    this.problem = problem;
  }

  get isOfToken() {
    return this.status === UNAUTHORISED;
  }
}

/**
 * @typedef {object} Options
 * @property {AbortSignal} [signal]
 * @property {string} [idempotencyKey]
 * @property {string} [bearer] a token in place of the API token that the tab keeps
 */

/** @param {string} path @param {RequestInit} request @param {Options} options */
async function call(path, request, { signal, idempotencyKey, bearer }) {
  const headers = new Headers(request.headers);
  const secret = bearer ?? (request.method ? token.get() : "");
  // Authorization is left to the browser, for the login of a proxy.
  if (secret) headers.set("Kessler-Token", secret);
  if (idempotencyKey) headers.set("Idempotency-Key", idempotencyKey);
  const response = await fetch(path, { ...request, headers, signal }).catch((error) => {
    throw signal?.aborted ? error : new Error("The planner does not answer. Check it with 'kessler status'.");
  });
  if (response.ok) return response;
  /** @type {Api.Problem} */
  const problem = await response.json().catch(() => ({}));
  const { status, statusText } = response;
  if (status === UNAUTHORISED && bearer === undefined) {
    token.set("");
    dispatchEvent(new Event(TOKEN_REFUSED));
    const cause = `The API token is ${secret ? "wrong" : "missing"}. Enter it under “API token”, and try again.`;
    throw new Refusal(status, cause, problem);
  }
  throw new Refusal(status, inScreenWords(problem.detail ?? `The server answered ${status} ${statusText}.`), problem);
}

/** @template T @param {string} path @param {AbortSignal} signal @param {string} [bearer] @returns {Promise<T>} */
export const get = async (path, signal, bearer) => (await call(path, {}, { signal, bearer })).json();

/** A file's bytes. @param {string} path @param {Options} options */
export const getFile = async (path, options = {}) => (await call(path, {}, options)).blob();

/**
 * @template T
 * @param {"POST" | "PATCH" | "DELETE"} method
 * @param {string} path
 * @param {object} [body] a file or a form goes as it is, and anything else as JSON
 * @param {Options} options
 * @returns {Promise<T>}
 */
export async function send(method, path, body, options = {}) {
  const headers = new Headers();
  if (body && !(body instanceof FormData)) {
    headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");
  }
  const content = body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body);
  const response = await call(path, { method, headers, body: content }, options);
  return response.status === NO_CONTENT ? /** @type {T} */ (undefined) : response.json();
}

/** Fails if the server refuses writes with it. @type {(candidate: string) => Promise<void>} */
export const checkToken = (bearer) => send("POST", "token-checks", undefined, { bearer });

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
  /**
   * The best campaign at this moment. Its tracks and files stay its own when a running plan finds a better one.
   *
   * @param {string} id
   * @param {AbortSignal} signal
   */
  async snapshot(id, signal) {
    const response = await call(`${planPath(id)}/best`, {}, { signal });
    const tag = /[0-9a-f]{64}/.exec(response.headers.get("ETag") ?? "")?.[0];
    /** @param {string} path */
    const own = (path) => withQuery(`${planPath(id)}/${path}`, { campaign: tag });
    return {
      /** @type {Api.Campaign} */
      campaign: await response.json(),
      /** @type {string[]} */
      files: await get(own("files"), signal),
      /** Both count from 0. @type {(mission: number, leg: number) => Promise<Api.Track>} */
      track: (mission, leg) => get(own(`missions/${mission + 1}/legs/${leg + 1}/track`), signal),
      /** @param {string} name */
      fileUrl: (name) => own(`files/${encodeURIComponent(name)}`),
    };
  },
  /** @type {Lookup<string>} */
  rules: async (id, signal) => (await call(`${planPath(id)}/rules`, {}, { signal })).text(),
  /** @type {(request: object) => Promise<Api.Plan>} */
  start: (request) => send("POST", "plans", request),
  /** @type {(id: string) => Promise<Api.Plan>} */
  stop: (id) => send("DELETE", planPath(id)),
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
  /** @type {Lookup<Api.Leaderboard>} */
  board: (id, signal) => get(`${contestPath(id)}/leaderboard`, signal),
  /** @type {(terms: object, idempotencyKey: string) => Promise<Api.Contest>} */
  open: (terms, idempotencyKey) => send("POST", "contests", terms, { idempotencyKey }),
  /** @type {(id: string, name: string) => Promise<Api.TeamToken>} */
  enter: (id, name) => send("POST", `${contestPath(id)}/teams`, { name }),
  /** @type {(id: string, team: string) => Promise<Api.TeamToken>} */
  renewToken: (id, team) => send("POST", `${contestPath(id)}/teams/${encodeURIComponent(team)}/token`),
  /** @param {string} id */
  rulesUrl: (id) => `${contestPath(id)}/rules`,
};

/** What a team does with its token. @param {string} contest @param {string} bearer @param {AbortSignal} signal */
export function asTeam(contest, bearer, signal) {
  const missions = `${contestPath(contest)}/missions`;
  return {
    /** @type {() => Promise<{id: string}>} */
    identify: () => get(`${contestPath(contest)}/team`, signal, bearer),
    /** @type {() => Promise<Api.Submission[]>} */
    submissions: () => get(missions, signal, bearer),
    /** @type {(file: File, replaces: string[], idempotencyKey: string) => Promise<Api.Submission>} */
    submit: (file, replaces, idempotencyKey) =>
      send("POST", withQuery(missions, { file: file.name, replaces: replaces.join() }), file, {
        bearer,
        idempotencyKey,
      }),
    /** @type {(id: string) => Promise<Api.Submission>} */
    withdraw: (id) => send("DELETE", `${missions}/${id}`, undefined, { bearer }),
    /** @param {string} id */
    file: (id) => getFile(`${missions}/${id}/file`, { bearer, signal }),
  };
}
