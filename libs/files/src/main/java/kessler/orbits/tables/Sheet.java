package kessler.orbits.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.input.Heading;
import kessler.orbits.input.InputText;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;

/**
 * The headings of a table of objects, and the rows under them, which can be read many times and are never held.
 *
 * @param line that of the header
 */
record Sheet(int line, List<String> headings, Form form, Supplier<Stream<Row>> rows) {
    private static final int OPENING_CHARS = 200_000;
    private static final Set<Field> KEYS = EnumSet.of(Field.NORAD, Field.ID, Field.DESIGNATOR);

    enum Form {
        SEPARATED,
        /** Only spaces part the cells, so that a text of several words fills several. */
        SPACED,
        JSON
    }

    private record Header(Table opening, Row row, List<String> headings) {
        long known() {
            return headings.stream().filter(Field::isKnown).count();
        }
    }

    /**
     * The header is the row that names an object's id and the most other fields, and its separator is the whole
     * file's. A line that has another separator is never split at its spaces.
     */
    static Optional<Sheet> of(InputText text, String source) {
        String start = text.opening(OPENING_CHARS);
        if (JsonRows.recognises(start)) {
            return Optional.of(JsonRows.sheet(text, source)).filter(sheet -> namesObjects(sheet.headings));
        }
        List<String> lines = start.lines().toList();
        List<Header> headers = new ArrayList<>();
        for (Table opening : Table.openings(start)) {
            for (Row row : opening.rows()) {
                if (row.cells().size() > 1
                        && !row.holdsValues()
                        && !(opening.spaced() && lines.get(row.line() - 1).matches("(?s).*[,;\t|].*"))) {
                    headers.add(new Header(opening, row, Heading.texts(row, opening.spaced(), Field::isKnown)));
                }
            }
        }
        return headers.stream()
                .filter(header -> namesObjects(header.headings))
                .max(Comparator.comparing((Header header) -> !header.row.isComment() || header.known() > 1)
                        .thenComparing(header -> !header.opening.spaced() && header.known() > 1)
                        .thenComparingLong(Header::known))
                .map(header -> under(header, text, source));
    }

    private static boolean namesObjects(List<String> headings) {
        Columns keys = new Columns(headings, KEYS, doubt -> {});
        return KEYS.stream().anyMatch(keys::has);
    }

    private static Sheet under(Header header, InputText text, String source) {
        Table opening = header.opening;
        Optional<Row> units =
                opening.bodyUnder(header.row).stream().findFirst().filter(row -> !opening.spaced() && holdsUnits(row));
        int width = opening.spaced() ? header.headings.size() : header.row.written();
        List<String> headings = IntStream.range(0, width)
                .mapToObj(column -> ((column < header.headings.size() ? header.headings.get(column) : "") + " "
                                + units.map(row -> row.cell(column)).orElse(""))
                        .strip())
                .toList();
        return new Sheet(
                header.row.line(),
                headings,
                opening.spaced() ? Form.SPACED : Form.SEPARATED,
                () -> opening.rowsOf(text.reader('\n'), source)
                        .filter(row -> row.isUnder(header.row))
                        .skip(units.isPresent() ? 1 : 0));
    }

    /** Every row of objects has an id or a designator, and so two digits together or a cell that starts with one. */
    private static boolean holdsUnits(Row row) {
        return row.cells().size() > 1 && row.cells().stream().noneMatch(cell -> cell.matches("(?s)\\d.*|.*\\d{4}.*"));
    }
}
