package kessler.orbits.catalogue;

import java.util.List;
import java.util.regex.Pattern;
import kessler.orbits.input.Table.Row;
import kessler.orbits.text.Numbers;

/** Tells a harmless line, such as a footer, from what is left of a damaged record. */
final class Remarks {
    /** A name as tracking catalogues write it, or the start of a TLE's line. */
    private static final Pattern NAME =
            Pattern.compile("0 .*|[12](?: [ 0-9A-Z]\\d.*| [0-9A-Z])?|[A-Z0-9][A-Z0-9 ()\\[\\]/.+&*#'-]{0,29}");

    private static final Pattern SIGN_OFF =
            Pattern.compile("\\b(?:END|EOF|EX|NNNN|TOTAL|COUNT|OBJECTS|RECORDS|ROWS|SATELLITES|UNCLASSIFIED)\\b");

    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?totals?:?|sum:?");

    private Remarks() {}

    static boolean isRemark(String line) {
        return !NAME.matcher(line).matches() || SIGN_OFF.matcher(line).find();
    }

    /** A row of a table is a remark if it is a total, or if it starts as one, and at most one of these columns holds a number. */
    static boolean isRemark(Row row, List<Integer> numberColumns) {
        return isTotal(row)
                || (!Numbers.isNumber(row.cell(0))
                        && isRemark(row.cell(0))
                        && !row.holdsValues()
                        && numberColumns.stream()
                                        .map(row::cell)
                                        .filter(Numbers::isNumber)
                                        .count()
                                <= 1);
    }

    static boolean isTotal(Row row) {
        return TOTAL.matcher(row.cell(0)).matches();
    }
}
