/** The services write for API clients. This says their messages in the words of the screen. */

/** A request's members, by the labels of the fields that fill them. @type {Record<string, string>} */
const LABELS = {
  timeLimitSeconds: "the limit in seconds",
  stepLimit: "the limit in steps",
  startFrom: "the campaign to start from",
  fromId: "From",
  toId: "To",
  startMjd2000: "First departure",
  endMjd2000: "Last departure",
  departureMjd2000: "the departure",
  arrivalMjd2000: "the arrival",
  slackDays: "Slack",
  minAltitudeKm: "the lowest altitude",
  maxAltitudeKm: "the highest altitude",
  minInclinationDeg: "the lowest inclination",
  maxInclinationDeg: "the highest inclination",
  nameContains: "the filter on names",
  opensAt: "the opening",
  closesAt: "the close",
  openingBaseCostMeur: "the opening base cost",
  closingBaseCostMeur: "the closing base cost",
  catalogueFile: "the catalogue's file name",
};

/** Advice that the screen has its own way to follow. @type {[RegExp, string][]} */
const PHRASES = [
  [/GET \/plans lists them/g, "Choose one under Plans"],
  [/GET \/catalogues lists them/g, "Choose one under Catalogue"],
  [/GET \/contests lists them/g, "Choose one under Contests"],
  [/POST the file to \/catalogues.*/g, "Add it under Catalogue"],
  [/Check with GET \/workers/g, "Check at the top of Plans"],
  [/Read GET \/plans\/\{id\}\/best again/g, "Choose “Show the latest”"],
  [/or name that in replaces/g, "or tick it under Replace"],
  [/Check the id\b.*/g, "Look at the list of submissions"],
  [/^the body has/g, "the upload has"],
  [/^missions must hold/g, "drop"],
  [/missions\[\d+\]\.file|^file(?= must)/g, "a file's name"],
];

/** A sentence that still names a route or a header is advice for a program. */
const FOR_PROGRAMS = /\b(GET|POST|PATCH|DELETE) (the |\/)|\/q\/openapi|Authorization:|Idempotency-Key/;
/** Not inside a file's name. */
const MEMBER = new RegExp(`(?<![\\w.-])(${Object.keys(LABELS).join("|")})(?![\\w-]|\\.\\w)`, "g");
/** An example of what to type stays as it is. */
const INSTANT = /(?<!such as )\b(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(\.\d+)?Z/g;
/** The services quote the user's own text, which must stay as it is. */
const QUOTED = /"[^"]*"|(?<!\w)'[^']*'(?!\w)/g;
/** Stands for a quotation while the rest is reworded. It is a non-character, which no text holds. */
const GAP = "\uffff";

/** @param {string} detail */
export function inScreenWords(detail) {
  /** @type {string[]} */
  const quotations = [];
  const masked = detail.replace(QUOTED, (quotation) => `${GAP}${quotations.push(quotation) - 1}${GAP}`);
  const [cause, ...advice] = PHRASES.reduce((text, [phrase, words]) => text.replace(phrase, words), masked)
    .replace(MEMBER, (member) => LABELS[member])
    .replace(INSTANT, "$1 $2 UTC")
    .split(/(?<=\.) /);
  return [cause, ...advice.filter((sentence) => !FOR_PROGRAMS.test(sentence))]
    .join(" ")
    .replace(new RegExp(`${GAP}(\\d+)${GAP}`, "g"), (_, index) => quotations[Number(index)]);
}
