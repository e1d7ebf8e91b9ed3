package kessler.orbits.input;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.text.Numbers;

/** The rows of a table of numbers, whatever separates its cells. Blank rows are left out. */
public record Table(List<Row> rows, char separator) {
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', RowSplitter.SPACES);
    private static final int SAMPLE_ROWS = 200;
    private static final int MAX_CELLS = 4_000_000;
    private static final int VALUES_IN_A_DATA_ROW = 4;

    private static final Pattern RULE = Pattern.compile("[-=:+]*+");
    private static final Pattern COMMENT = Pattern.compile("%|//|#(?!N/A$|[A-Z/0]{3,8}[!?]$)");

    /**
     * One row, with its cells stripped and its trailing empty cells left out.
     *
     * @param written how many cells the row has, with the empty ones
     */
    public record Row(int line, List<String> cells, int written) {
        public Row(int line, List<String> cells) {
            this(line, cells, cells.size());
        }

        /** Whether this belongs to the body under the header: it is no comment, line of dashes or repeat of it. */
        public boolean isUnder(Row header) {
            return line > header.line && !isComment() && !isRule() && !cells.equals(header.cells);
        }

        /** The cell in this column, which is empty if the row ends before it. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A spreadsheet's error, such as #N/A, starts no comment: its row must not be dropped unseen. */
        public boolean isComment() {
            return COMMENT.matcher(cell(0)).lookingAt();
        }

        /** A line of dashes, as under a header. */
        private boolean isRule() {
            return cells.stream().allMatch(RULE.asMatchPredicate());
        }

        public boolean holdsValues() {
            return !isComment()
                    && cells.stream()
                                    .filter(cell -> Numbers.isNumber(cell) || Epochs.isDate(cell))
                                    .count()
                            >= VALUES_IN_A_DATA_ROW;
        }
    }

    /** The table under the separator that gives the most rows of values. */
    public static Table parse(String text, String source, int maxRows) {
        return parse(text, separatorOf(text), source, maxRows);
    }

    /** The table under the first separator with which an opening row is a header. */
    public static Optional<Table> parse(String text, String source, int maxRows, BiPredicate<Table, Row> isHeader) {
        return openings(text).stream()
                .filter(table -> table.rows.stream().anyMatch(row -> isHeader.test(table, row)))
                .findFirst()
                .map(table -> parse(text, table.separator, source, maxRows));
    }

    /** The first rows under each separator, from the likeliest. */
    public static List<Table> openings(String text) {
        return SEPARATORS.stream().map(separator -> opening(text, separator)).toList();
    }

    /** The first rows, as far as they can be read, under the separator that gives the most rows of values. */
    public static Table opening(String text) {
        return opening(text, separatorOf(text));
    }

    /** The first rows, as far as they can be read. */
    public static Table opening(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        try {
            RowSplitter.rows(new BufferedReader(new StringReader(text)), separator, "")
                    .limit(SAMPLE_ROWS)
                    .forEachOrdered(rows::add);
        } catch (InputException e) {
            return new Table(rows, separator);
        }
        return new Table(rows, separator);
    }

    /** Every row of a text that opens with this table, one at a time. GCAT quotes nothing, but has quotes in names. */
    public Stream<Row> rowsOf(BufferedReader text, String source) {
        boolean gcat =
                separator == '\t' && !rows.isEmpty() && rows.get(0).cell(0).equals("#JCAT");
        return gcat ? RowSplitter.unquoted(text) : RowSplitter.rows(text, separator, source);
    }

    /** Whether only spaces separate the cells, so that a text of several words fills several cells. */
    public boolean spaced() {
        return separator == RowSplitter.SPACES;
    }

    /** The rows under the header, but for comments, lines of dashes and its own repeats. */
    public List<Row> bodyUnder(Row header) {
        return rows.stream().filter(row -> row.isUnder(header)).toList();
    }

    /**
     * The row with at most one cell a column. Where spaces separate the cells, the words of a name are joined again.
     *
     * @param nameColumn the column of names, or -1
     */
    public Row fitted(Row row, int width, int nameColumn, String source) {
        int extra = row.cells().size() - width;
        if (extra <= 0) {
            return row;
        }
        if (!spaced() || nameColumn < 0) {
            throw new InputException(source + " line " + row.line() + ": the row has "
                    + row.cells().size()
                    + " values for " + width + " columns. Look for a stray separator; decimal commas need semicolons"
                    + " or tabs between the values");
        }
        return withNameJoined(row, width, nameColumn);
    }

    /** A row that was split at its spaces, with the cells that it has too many taken for words of its name. */
    public static Row withNameJoined(Row row, int width, int nameColumn) {
        int extra = row.cells().size() - width;
        if (extra <= 0) {
            return row;
        }
        List<String> cells = new ArrayList<>(row.cells());
        List<String> words = cells.subList(nameColumn, nameColumn + extra + 1);
        String joined = String.join(" ", words);
        words.clear();
        cells.add(nameColumn, joined);
        return new Row(row.line(), cells);
    }

    private static Table parse(String text, char separator, String source, int maxRows) {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        Iterator<Row> split = RowSplitter.rows(new BufferedReader(new StringReader(text)), separator, source)
                .iterator();
        while (split.hasNext()) {
            Row row = split.next();
            rows.add(row);
            cells += row.cells().size();
            if (rows.size() > maxRows + SAMPLE_ROWS || cells > MAX_CELLS) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s has more %s than the limit of %,d. Split it or filter it",
                        source,
                        cells > MAX_CELLS ? "cells" : "rows",
                        cells > MAX_CELLS ? MAX_CELLS : maxRows));
            }
        }
        return new Table(rows, separator);
    }

    /** The first separator under which most of the opening rows hold values. */
    private static char separatorOf(String text) {
        char best = ',';
        long bestCount = 0;
        for (char separator : SEPARATORS) {
            long count = opening(text, separator).rows.stream()
                    .filter(Row::holdsValues)
                    .count();
            if (count > bestCount) {
                best = separator;
                bestCount = count;
            }
        }
        return best;
    }
}
