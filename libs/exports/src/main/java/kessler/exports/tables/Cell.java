package kessler.exports.tables;

/** What a table holds beside text, numbers and truth values. */
sealed interface Cell {
    record Date(double epochMjd2000) implements Cell {}

    /** The sum of so many cells before this one in its row. */
    record RowSum(int cells, double value) implements Cell {}

    /** A function of the spreadsheet, such as SUM, of some rows of one column of another table. */
    record Total(String function, String table, String column, int firstRow, int rows, Number value) implements Cell {
        Total shifted(int byRows) {
            return new Total(function, table, column, firstRow + byRows, rows, value);
        }
    }
}
