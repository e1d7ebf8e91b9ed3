package kessler.orbits.spi.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.spi.text.Numbers;

/**
 * The rows of a table of numbers, whatever separates its cells. Blank rows are left out.
 *
 * @param spaced whether only spaces separate the cells, so that a text of several words fills several cells
 */
public record Table(List<Row> rows, boolean spaced) {
    private static final char SPACES = ' ';
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|', SPACES);
    private static final int SAMPLE_ROWS = 200;
    private static final int MAX_COLUMNS = 200;
    private static final int VALUES_IN_A_DATA_ROW = 4;

    private static final Pattern COMMENT = Pattern.compile("%|//|#(?!N/A$|[A-Z/0]{3,8}[!?]$)");

    /** A quoted text, a date with its time, or a word with the unit in brackets that follows it. */
    private static final Pattern SPACED_CELL = Pattern.compile(
            "\"([^\"]{0,500})\"|\\d{4}-\\d\\d-\\d\\d \\d\\d:\\S++|\\S++(?: ?[\\[(][^\\])]{0,20}[\\])])?");

    /** One row, with its cells stripped and its trailing empty cells left out. */
    public record Row(int line, List<String> cells) {
        /** The cell in this column, which is empty if the row ends before it. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** A spreadsheet's error, such as #N/A, starts no comment: its row must not be dropped unseen. */
        public boolean isComment() {
            return COMMENT.matcher(cell(0)).lookingAt();
        }

        /** A line of dashes, as under a header. */
        boolean isRule() {
            return cells.stream().allMatch(cell -> cell.matches("[-=:+]*+"));
        }

        public boolean holdsValues() {
            return !isComment()
                    && cells.stream()
                                    .filter(cell -> Numbers.isNumber(cell) || Epochs.isDate(cell))
                                    .count()
                            >= VALUES_IN_A_DATA_ROW;
        }
    }

    public static Table parse(String text, String source, int maxRows) {
        char separator = separatorOf(text);
        List<Row> rows;
        try {
            rows = split(text, separator, maxRows + SAMPLE_ROWS + 1);
        } catch (CsvParseException e) {
            throw new InputException(
                    source + " is not a table that can be read: a quote is not closed, or a row has over " + MAX_COLUMNS
                            + " cells. Check that it is the right file",
                    e);
        }
        if (rows.size() > maxRows + SAMPLE_ROWS) {
            throw new InputException(String.format(
                    Locale.ROOT, "%s has more rows than the limit of %,d. Split it or filter it", source, maxRows));
        }
        return new Table(rows, separator == SPACES);
    }

    /** The rows under the header, but for comments, lines of dashes and its own repeats. */
    public List<Row> bodyUnder(Row header) {
        return rows.stream()
                .filter(row -> row.line() > header.line()
                        && !row.isComment()
                        && !row.isRule()
                        && !row.cells().equals(header.cells()))
                .toList();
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
        if (!spaced || nameColumn < 0) {
            throw new InputException(source + " line " + row.line() + ": the row has "
                    + row.cells().size()
                    + " values for " + width + " columns. Look for a stray separator; decimal commas need semicolons"
                    + " or tabs between the values");
        }
        List<String> cells = new ArrayList<>(row.cells());
        List<String> words = cells.subList(nameColumn, nameColumn + extra + 1);
        String joined = String.join(" ", words);
        words.clear();
        cells.add(nameColumn, joined);
        return new Row(row.line(), cells);
    }

    /** The first separator under which most of the opening rows hold values. */
    private static char separatorOf(String text) {
        char best = ',';
        long bestCount = 0;
        for (char separator : SEPARATORS) {
            long count = dataRowsUnder(separator, text);
            if (count > bestCount) {
                best = separator;
                bestCount = count;
            }
        }
        return best;
    }

    private static long dataRowsUnder(char separator, String text) {
        try {
            return split(text, separator, SAMPLE_ROWS).stream()
                    .filter(Row::holdsValues)
                    .count();
        } catch (CsvParseException e) {
            return 0;
        }
    }

    private static List<Row> split(String text, char separator, int maxRows) {
        return separator == SPACES ? splitAtSpaces(text, maxRows) : splitAsCsv(text, separator, maxRows);
    }

    private static List<Row> splitAsCsv(String text, char separator, int maxRows) {
        List<Row> rows = new ArrayList<>();
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .build(CsvRecordHandler.of(handler -> handler.maxFields(MAX_COLUMNS)), text)
                .iterator();
        while (rows.size() < maxRows && records.hasNext()) {
            CsvRecord record = records.next();
            add(rows, (int) record.getStartingLineNumber(), record.getFields());
        }
        return rows;
    }

    private static List<Row> splitAtSpaces(String text, int maxRows) {
        List<Row> rows = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; rows.size() < maxRows && lines.hasNext(); line++) {
            List<String> cells = new ArrayList<>();
            Matcher cell = SPACED_CELL.matcher(lines.next());
            while (cells.size() < MAX_COLUMNS && cell.find()) {
                cells.add(cell.group(1) != null ? cell.group(1) : cell.group());
            }
            add(rows, line, cells);
        }
        return rows;
    }

    private static void add(List<Row> rows, int line, List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        if (width > 0) {
            rows.add(
                    new Row(line, cells.stream().limit(width).map(String::strip).toList()));
        }
    }
}
