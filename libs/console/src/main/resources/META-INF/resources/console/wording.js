/** Refusals and the server's other sentences, in the words of the screen. */
import { utc } from "./format.js";
import { RULE_LABELS } from "./rules/words.js";

/** The label of the field that fills each key of the rules, each member of a request, and each option of the command. */
const LABELS = new Map([
  ...RULE_LABELS,
  ...Object.entries({
    timeLimitSeconds: "Limit",
    stepLimit: "Limit",
    fromId: "From",
    toId: "To",
    startMjd2000: "First departure",
    endMjd2000: "Last departure",
    departureMjd2000: "Departure",
    arrivalMjd2000: "Departure plus duration",
    slackDays: "Slack",
    excludeIds: "Not these ids",
    horizonYears: "Horizon, years",
    opensAt: "Opens",
    closesAt: "Closes",
    openingBaseCostMeur: "Opening base cost",
    closingBaseCostMeur: "Closing base cost",
    "--rules": "Rules",
    "--objects": "Objects tables",
    "--population": "Sky",
    "--sky": "Sky",
    "--budget": "Budget, MEUR",
    "--launches": "Most launches",
    "--space-weather": "Space weather",
    "--skip-bad": "Set damaged records aside",
    "--epoch": "Epoch, for a table that has none",
  }),
]);

/** The kinds of refusal whose cure on the screen is not a program's. @type {Record<string, (values: Api.ProblemValues) => string>} */
const KINDS = {
  "unknown-plan": ({ id }) => `There is no plan “${id}”. Choose one under Plans.`,
  "unknown-contest": ({ id }) => `There is no contest “${id}”. Choose one under Contests.`,
  "unknown-catalogue": ({ hash }) => `There is no catalogue “${hash}”. Choose or add one under Catalogue.`,
  "unknown-population": ({ hash }) => `There is no sky “${hash}”. Choose or add one under Risk.`,
  "population-in-use": ({ count }) =>
    `The risks of ${count === 1 ? "a catalogue of candidates rest on it. Delete that" : `${count} catalogues of candidates rest on it. Delete those`} first, under Catalogue.`,
  "plan-not-ended": () => "The plan has not ended. Stop it first.",
  "catalogue-in-use": ({ user, count }) =>
    user === "plan"
      ? `It is the catalogue of ${count === 1 ? "a plan. Delete that" : `${count} plans. Delete those`} first, under Plans.`
      : "It is the catalogue of a contest, which keeps it for good.",
  "newer-campaign": () => "The plan has a newer campaign, and no longer holds this one. Choose “Show the latest”.",
  "no-worker": () => "No transfer worker answered in time. Check at the top of Plans that one runs.",
  "too-large": ({ limitMb }) => `The upload is over this server's limit of ${limitMb} MB. Send less.`,
  "bad-rules": ({ line, cause = "" }) => (line ? `Line ${line} of the rules: ${labelled(cause)}` : sentence(cause)),
  "contest-not-open": ({ opensAt = 0 }) => `The contest opens at ${utc(opensAt)} UTC. Submit from then on.`,
  "contest-closed": ({ closesAt = 0 }) => `The contest closed at ${utc(closesAt)} UTC.`,
  "closes-too-early": ({ closesAt = 0 }) =>
    `The close, ${utc(closesAt)} UTC, must be after the opening, and after now.`,
};

/** A quotation is the user's own text, and a word with an extension is a file's name. */
const WORD = /"[^"]*"|[\w-]+(?:\.\w+)*/g;

/** The text, with the label of its field for each name that has one. @param {string} text */
export const labelled = (text) => text.replace(WORD, (word) => (LABELS.has(word) ? `“${LABELS.get(word)}”` : word));

/** The same, with a capital unless it begins with a file's name. @param {string} text */
export const sentence = (text) =>
  labelled(text).replace(/^[a-z]+(?=[ ,])/, (word) => word[0].toUpperCase() + word.slice(1));

/** @param {Api.Problem} problem */
export const worded = ({ kind = "", values = {}, detail = "" }) =>
  Object.hasOwn(KINDS, kind) ? KINDS[kind](values) : sentence(detail);
