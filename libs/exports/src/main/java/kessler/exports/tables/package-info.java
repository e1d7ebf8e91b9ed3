/** The figures of a campaign or a sweep as tables, in a workbook and as CSV. */
package kessler.exports.tables;
