/** Numbers, dates and units as the console writes them. Every date is UTC. */

export const DAY_S = 86400;
export const EARTH_RADIUS_M = 6378137;
const MJD2000_MS = Date.UTC(2000, 0, 1);

/** @type {Intl.NumberFormat[]} */
const formats = [];

/** @param {number | null | undefined} value */
export function fixed(value, digits = 0) {
  if (typeof value !== "number" || !Number.isFinite(value)) return "–";
  formats[digits] ??= new Intl.NumberFormat("en-GB", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  });
  return formats[digits].format(value);
}

/** A number of unknown size. @param {number} value */
export const brief = (value) => String(Number.isInteger(value) ? value : Number(value.toPrecision(7)));

/** To so many significant digits. @param {number | null | undefined} value */
export function rough(value, digits = 3) {
  if (typeof value !== "number") return "–";
  if (value !== 0 && Math.abs(value) < 1e-3) return value.toExponential(digits - 2);
  return value.toLocaleString("en-GB", { maximumSignificantDigits: digits });
}

/** @param {number} share from 0 to 1 */
export const percent = (share) => `${rough(100 * share, 2)}%`;

/** @param {number} count @param {string} noun */
export const counted = (count, noun, plural = `${noun}s`) => `${fixed(count)} ${count === 1 ? noun : plural}`;

/** @param {number} radians */
export const degrees = (radians) => (radians * 180) / Math.PI;

/** From 0 to 360. @param {number} angleDeg */
export const wrapped = (angleDeg) => angleDeg - 360 * Math.floor(angleDeg / 360);

/** @param {number} mjd2000 */
export const toMs = (mjd2000) => Math.round(MJD2000_MS + mjd2000 * DAY_S * 1000);

/** @param {string} day as 2064-04-01 */
export const toMjd2000 = (day) => (Date.parse(day) - MJD2000_MS) / (DAY_S * 1000);

/** To the second. @param {number | string} instant milliseconds since 1970, or ISO 8601 */
export const utc = (instant) => new Date(instant).toISOString().slice(0, 19).replace("T", " ");

/** @param {number} mjd2000 */
export const date = (mjd2000) => utc(toMs(mjd2000)).slice(0, 10);

/** As 2:05 or 1:02:05. @param {number} seconds */
export function clock(seconds) {
  const whole = Math.round(seconds);
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const start = hours ? `${hours}:${String(minutes).padStart(2, "0")}` : minutes;
  return `${start}:${String(whole % 60).padStart(2, "0")}`;
}

/** @param {{id: number, name: string}} debris */
export const debrisLabel = ({ id, name }) => (name && name !== String(id) ? `${id} · ${name}` : String(id));
