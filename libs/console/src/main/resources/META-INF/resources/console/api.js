/** The public REST API. Paths are relative, so the console also works under a proxy's prefix. */
import { withQuery } from "./address.js";
import { worded } from "./wording.js";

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

/** What the server said, if it was the server that refused. @param {unknown} error @returns {Api.Problem} */
export const problemOf = (error) => (error instanceof Refusal ? error.problem : {});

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
  throw new Refusal(status, worded({ detail: `The server answered ${status} ${statusText}.`, ...problem }), problem);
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
  /** @type {(hash: string, query: import("./address.js").Query) => Promise<Api.CatalogueDetails>} */
  filter: (hash, query) => send("POST", withQuery(`${cataloguePath(hash)}/filtered`, query)),
  /** @type {(hash: string, name: string) => Promise<Api.CatalogueDetails>} */
  rename: (hash, name) => send("PATCH", cataloguePath(hash), { name }),
  /** @type {(hash: string) => Promise<void>} */
  delete: (hash) => send("DELETE", cataloguePath(hash)),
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
   * The best campaign at this moment, or a point of its front. Its tracks and files stay its own when a running plan
   * finds a better one.
   *
   * @param {string} id
   * @param {string | null} launches of the point
   * @param {AbortSignal} signal
   */
  async snapshot(id, launches, signal) {
    const response = await call(`${planPath(id)}/best`, {}, { signal });
    const tag = /[0-9a-f]{64}/.exec(response.headers.get("ETag") ?? "")?.[0];
    /** @param {string} path */
    const own = (path, query = {}) => withQuery(`${planPath(id)}/${path}`, { campaign: tag, ...query });
    const folder = launches ? `front/${encodeURIComponent(launches)}` : "files";
    /** @type {Api.Campaign} */
    const best = await response.json();
    /** @type {Api.Campaign} */
    const campaign = launches ? await get(own(folder), signal) : best;
    /** @type {string[]} */
    const files = await get(own("files"), signal);
    return {
      campaign,
      /** A point numbers its missions afresh, so only its files of the whole campaign are listed. */
      files: files.filter((name) => !launches || !name.startsWith("mission-")),
      /** Both count from 0. @type {(mission: number, leg: number) => Promise<Api.Track>} */
      track(mission, leg) {
        const index = best.missions.findIndex(({ visits }) => visits[0].id === campaign.missions[mission].visits[0].id);
        return get(own(`missions/${index + 1}/legs/${leg + 1}/track`), signal);
      },
      /** @param {string} name @param {string} catalogueName for the report to show */
      fileUrl: (name, catalogueName) =>
        own(`${folder}/${encodeURIComponent(name)}`, name === "report.html" ? { catalogueName } : {}),
    };
  },
  /** @type {Lookup<string>} */
  rules: async (id, signal) => (await call(`${planPath(id)}/rules`, {}, { signal })).text(),
  /** @type {(id: string) => Promise<void>} */
  delete: (id) => send("DELETE", `${planPath(id)}/data`),
  /** @type {(id: string) => Promise<Api.Plan>} */
  stop: (id) => send("DELETE", planPath(id)),
};

export const planner = {
  /** @type {List<Api.Preset[]>} */
  presets: (signal) => get("rules", signal),
  /** The preset for a catalogue whose user names none. @type {Lookup<Api.Preset>} */
  usualPreset: (catalogue, signal) => get(withQuery("rules/usual", { catalogue }), signal),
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
