/** What the screen calls each rule, and how it writes a rule's value. */
import { toMjd2000, toMs, utc } from "../format.js";

/** Each key's label and, where the rules file's comment does not suit a form, its hint. @type {Record<string, string[]>} */
const WORDS = {
  model: ["Model"],
  solar_activity: ["Solar activity", "It sets the drag."],
  space_weather: ["Space weather"],
  dry_mass_kg: ["Dry mass, kg"],
  max_propellant_kg: ["Propellant, kg"],
  max_launch_mass_kg: ["Launcher lifts, kg", "Leave it empty for no limit."],
  kit_mass_kg: ["Kit mass, kg", "Of every kit. A real mission without it sizes each."],
  proximity_isp_s: ["Thrusters' impulse, s", "For approach and capture."],
  launch_dates: ["Launch dates"],
  servicer_life_days: ["Servicer's life, days", "From launch to disposal."],
  descent: ["Descent", "Unchecked, for a sail or a hand-over, only services."],
  max_casualty_risk: ["Most casualty risk", "Above it, re-entry is controlled."],
  reentry_perigee_km: ["Re-entry perigee, km", "Of a controlled re-entry."],
  max_lifetime_years: ["Longest decay, years", "Of any other."],
  kit_fixed_mass_kg: ["Empty kit, kg", "With no propellant and no tank."],
  kit_isp_s: ["Kit's impulse, s", ""],
  kit_tank_share: ["Kit's tank, %", "Of its propellant."],
  objective: ["Objective", "By default risk, or value if any is given."],
  risk_horizon_years: ["Risk horizon, years", "Collisions count for so long."],
  launch_meur_per_tonne: ["Per tonne launched, MEUR", ""],
  servicer_cost_meur: ["Servicer, MEUR", ""],
  kit_cost_meur: ["Each kit, MEUR", ""],
  operations_meur_per_year: ["Operations a year, MEUR", ""],
  unknown_payloads: ["Payloads with no status", "A working one is no target."],
  allow_working: ["Allow working objects", "If they must be removed, or are in a chosen order."],
  max_kits: ["Most kits", "Leave it empty for no limit."],
  isp_s: ["Specific impulse, s", ""],
  thrust_n: ["Electric thrust, N", "Leave it empty for a chemical engine."],
  duty_cycle: ["Duty cycle, %", "Of any 24 hours."],
  thrust_in_eclipse: ["Thrust in eclipse", ""],
  drag_area_m2: ["Drag area, m²", "The servicer's mean cross-section."],
  in_orbit: ["Servicers in orbit"],
  window_start: ["Window opens", "No event is earlier."],
  window_end: ["Window closes", "At the start of this day."],
  min_stay_days: ["Shortest stay, days", "At each object."],
  max_leg_days: ["Longest leg, days", "From arrival to arrival, with the stay."],
  mission_gap_days: ["Gap between missions, days", ""],
  concurrent_missions: ["Missions at once", "Each counts until its gap is over."],
  min_pericentre_m: ["Lowest pericentre, m", "From the Earth's centre."],
  min_altitude_km: ["Lowest altitude, km", "Of any coast between objects."],
  max_dsm_per_leg: ["Mid-course burns", "The most on one leg, 0 to 5."],
  launch_altitude_km: ["Launch altitude, km", "Where the launcher drops it off."],
  launch_inclination_deg: ["Launch inclination, °", "If empty, the first object's."],
  launch_ltan: ["Launch node, local time", "If empty, the first object's node."],
  proximity_dv_mps: ["Proximity Δv, m/s", "Charged at each object."],
  removal: ["Removal", "Leave a de-orbit kit, or tow it down."],
  tow_altitude_km: ["Tow to altitude, km", "350, if neither end is given."],
  tow_perigee_km: ["Tow to perigee, km", "Or lower only the perigee."],
  handover_days: ["Hand-over, days"],
  disposal_perigee_km: ["Disposal perigee, km", "The servicer's own ends no higher."],
  dv_margin: ["Δv margin, %", "Carried as spare propellant."],
  base_cost_meur: ["Launch, MEUR", "Its fixed price. The presets' prices are examples."],
  alpha_meur_per_kg2: ["Price of mass, MEUR/kg²", "Times (launch mass − dry mass)²."],
  unremoved_cost_meur: ["Value of an object, MEUR", "The most that its removal may cost."],
  value_meur_per_tonne: ["Value per tonne, MEUR", "In its place, where the mass is known."],
  max_launches: ["Most launches", "Leave it empty for no limit."],
  budget_meur: ["Budget, MEUR", "Leave it empty for no limit."],
  values_meur: ["Own value, MEUR"],
  must_remove: ["Must remove"],
  must_not_remove: ["Leave in orbit"],
  already_removed: ["Already removed"],
  sequences: ["Chosen orders"],
  fixed_missions: ["Fixed missions"],
};

const SINGLE_KINDS = ["number", "whole", "share", "epoch", "hours", "choice"];
const HOUR_MS = 3_600_000;

/** A key that is also a plain word would be found in any sentence. */
export const RULE_LABELS = new Map(
  Object.keys(WORDS).flatMap((name) => (name.includes("_") ? [[name, WORDS[name][0]]] : [])),
);

/** @param {string} name */
export const labelOf = (name) => WORDS[name]?.[0] ?? name;

/** @param {Api.RuleKey} key */
export const hintOf = (key) => WORDS[key.name]?.[1] ?? key.meaning;

/** @param {Api.RuleKey} key */
export const isSingle = (key) => SINGLE_KINDS.includes(key.kind);

/** @param {number} value with the noise that a change of unit leaves */
export const rounded = (value) => Number(value.toPrecision(12));

/** @param {unknown} epoch a date, or MJD2000 */
export const epochMjd2000 = (epoch) => (typeof epoch === "number" ? epoch : toMjd2000(String(epoch)));

/** @param {string} choice */
export const choiceLabel = (choice) => ({ true: "yes", false: "no" })[choice] ?? choice;

/** A single value in the unit of its label; empty if there is none. @param {Api.RuleKey} key @param {unknown} value */
export function written({ kind }, value) {
  if (value === null || value === undefined) return "";
  if (kind === "share") return String(rounded(100 * Number(value)));
  if (kind === "epoch" && typeof value === "number") return utc(toMs(value));
  if (kind === "hours")
    return utc(Math.round(Number(value) * HOUR_MS))
      .slice(11)
      .replace(/:00$/, "");
  return String(value);
}

/** One line for each item of a collection. @param {Api.RuleKey} key @param {unknown} value @returns {string[]} */
export function itemsOf({ kind }, value) {
  return Object.entries(value ?? []).map(([name, item]) => {
    if (kind === "values") return `${name} at ${item}`;
    if (kind === "solar_months") return `${name}: F10.7 ${item[0]}, Ap ${item[1]}`;
    if (kind === "sequences") return item.join(" → ");
    if (kind !== "servicers") return String(item);
    const from = utc(toMs(epochMjd2000(item.date))).replace(" 00:00:00", "");
    return `at ${item.at} from ${from} with ${item.propellant_kg} kg and ${item.kits} kits`;
  });
}
