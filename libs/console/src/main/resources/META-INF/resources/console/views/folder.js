/** What each of the files that are dropped together is, by the names that a plan's folder gives them. */

/** The rule of MissionFile.isNamedAsOne, by which the command reads a folder. */
const MISSION = /^mission-(?!.*-(burns|arcs)\.csv$).*\.(txt|json|csv|tsv|xlsx?|ods)$/i;
const CATALOGUE = /^catalogue\.csv$/i;
const CAMPAIGN = /^campaign\.json$/i;
const RULES = /\.ya?ml$/i;
const SAVED_RULES = /^rules\.yaml$/i;
/** The report, the exports and archives. No mission file has such a name. */
const OTHER_OUTPUT = /\.(html|oem|opm|czml|zip)$|-(burns|arcs)\.csv$/i;

/**
 * As for `kessler validate`, a folder's missions are known by their names, and loose files may have any name.
 *
 * @param {File[]} dropped
 * @param {boolean} wasFolder whether they came as one. A plan's files that were chosen together count as one too
 */
export function sortOut(dropped, wasFolder) {
  const files = dropped
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  /** @param {RegExp} pattern */
  const named = (pattern) => files.filter(({ name }) => pattern.test(name));
  const isFolder =
    wasFolder || named(CAMPAIGN).length > 0 || (named(CATALOGUE).length > 0 && named(MISSION).length > 0);
  const catalogues = named(CATALOGUE);
  const rules = named(isFolder && named(SAVED_RULES).length > 0 ? SAVED_RULES : RULES);
  if (catalogues.length > 1 || named(CAMPAIGN).length > 1) {
    throw new Error("These are the files of more than one plan. Drop one plan's folder at a time.");
  }
  if (rules.length > 1) throw new Error("There is more than one rules file. Drop the missions with only one.");
  const rest = files.filter((file) => !catalogues.includes(file) && !rules.includes(file));
  const missions = rest.filter(({ name }) => (isFolder ? MISSION.test(name) : !OTHER_OUTPUT.test(name)));
  if (dropped.length > 0 && missions.length === 0) {
    const cure =
      named(/\.zip$/i).length > 0
        ? "Unpack the archive, and drop its folder"
        : "In a folder, each has a name such as mission-01.txt";
    throw new Error(`There is no mission file among these. ${cure}.`);
  }
  return {
    missions,
    catalogueFile: catalogues.at(0),
    rulesFile: rules.at(0),
    unused: rest.filter((file) => !missions.includes(file)),
  };
}
