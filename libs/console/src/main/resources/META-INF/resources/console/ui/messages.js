/** Finds the rules' keys and the command's flags in a message, where a screen has labels for them. */

/** A quotation is the user's own text, and stays as it is. */
const QUOTATION_OR_NAME = /"[^"]*"|(?:--)?[A-Za-z][\w-]*/g;

/** @param {string} message @param {Map<string, string>} labels by the server's name for each */
export const relabelled = (message, labels) =>
  message.replace(QUOTATION_OR_NAME, (name) => (labels.has(name) ? `“${labels.get(name)}”` : name));

/** The first of these names that the message uses. @param {string} message @param {string[]} names */
export const firstNamed = (message, names) => message.match(QUOTATION_OR_NAME)?.find((word) => names.includes(word));

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
