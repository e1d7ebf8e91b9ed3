package kessler.orbits.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.input.Table.Row;

/** Splits a text into rows of cells as it is read. */
final class RowSplitter {
    static final char SPACES = ' ';

    private static final int MAX_COLUMNS = 200;

    /** A quoted text, a date with its time, or a word with the unit in brackets that follows it. */
    private static final Pattern SPACED_CELL = Pattern.compile(
            "\"([^\"]{0,500})\"|\\d{4}-\\d\\d-\\d\\d \\d\\d:\\S++|\\S++(?: ?[\\[(][^\\])]{0,20}[\\])])?");

    private int line;

    private RowSplitter() {}

    /** The rows that are not blank. */
    static Stream<Row> rows(BufferedReader text, char separator, String source) {
        RowSplitter splitter = new RowSplitter();
        return (separator == SPACES ? text.lines().map(splitter::atSpaces) : splitter.asCsv(text, separator, source))
                .filter(row -> !row.cells().isEmpty());
    }

    /** The same for cells between tabs, where a quote is only a letter. */
    static Stream<Row> unquoted(BufferedReader text) {
        RowSplitter splitter = new RowSplitter();
        return text.lines().map(splitter::atTabs).filter(row -> !row.cells().isEmpty());
    }

    private Row atTabs(String text) {
        line++;
        return row(List.of(text.split("\t", MAX_COLUMNS)));
    }

    private Stream<Row> asCsv(BufferedReader text, char separator, String source) {
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .build(CsvRecordHandler.of(handler -> handler.maxFields(MAX_COLUMNS)), text)
                .iterator();
        return Stream.iterate(next(records, source), Optional::isPresent, row -> next(records, source))
                .map(Optional::orElseThrow);
    }

    private Optional<Row> next(Iterator<CsvRecord> records, String source) {
        try {
            if (!records.hasNext()) {
                return Optional.empty();
            }
            CsvRecord record = records.next();
            line = (int) record.getStartingLineNumber();
            return Optional.of(row(record.getFields()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            throw new InputException(
                    source + " line " + (line + 1) + ": a quote is not closed, or a row has over " + MAX_COLUMNS
                            + " cells. Check that it is the right file; if the download was cut short, fetch it again",
                    e);
        }
    }

    private Row atSpaces(String text) {
        line++;
        List<String> cells = new ArrayList<>();
        Matcher cell = SPACED_CELL.matcher(text);
        while (cells.size() < MAX_COLUMNS && cell.find()) {
            cells.add(cell.group(1) != null ? cell.group(1) : cell.group());
        }
        return row(cells);
    }

    private Row row(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return new Row(line, cells.stream().limit(width).map(String::strip).toList(), cells.size());
    }
}
