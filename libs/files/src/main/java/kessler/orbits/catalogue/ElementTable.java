package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.input.Heading;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.tables.Field;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** Finds the header and the rows of objects in a table of Keplerian elements. */
final class ElementTable {
    private static final int KNOWN_NAMES_IN_A_HEADER = 4;
    private static final int MAX_TITLE_ROWS = 200;

    private final Table table;
    private final Collector collector;
    private final boolean endsInLineEnd;

    ElementTable(Table table, boolean endsInLineEnd, Collector collector) {
        this.endsInLineEnd = endsInLineEnd;
        this.table = table;
        this.collector = collector;
    }

    /** Whether some row of a table names the axis, the eccentricity and the inclination, so that it gives elements itself. */
    static boolean namesElements(Table opening) {
        return opening.rows().stream()
                .anyMatch(row -> row.cells().stream()
                        .flatMap(cell -> Layout.columnOf(Heading.of(cell)).stream())
                        .toList()
                        .containsAll(List.of(Column.AXIS, Column.ECCENTRICITY, Column.INCLINATION)));
    }

    void read() {
        List<Row> rows = table.rows();
        int firstData = 0;
        while (firstData < Math.min(rows.size(), MAX_TITLE_ROWS)
                && !rows.get(firstData).holdsValues()) {
            firstData++;
        }
        int header = firstData - 1;
        while (header >= 0 && !isHeader(rows.get(header))) {
            header--;
        }
        if (header >= 0) {
            readUnder(rows.get(header));
        } else {
            readWithoutHeader(firstData);
        }
    }

    private void readUnder(Row header) {
        List<Row> below = table.bodyUnder(header);
        List<Heading> headings = headings(header);
        boolean unitsRow = !below.isEmpty() && holdsUnits(below.get(0));
        if (unitsRow) {
            headings = withUnits(headings, below.get(0));
        }
        Layout layout = Layout.of(headings, header.line(), collector);
        readRows(layout, below.subList(unitsRow ? 1 : 0, below.size()));
    }

    private void readWithoutHeader(int firstData) {
        List<Row> rows = table.rows();
        if (firstData == rows.size() || !rows.get(firstData).holdsValues()) {
            throw new InputException(collector.source() + " is not a catalogue: it starts with "
                    + Text.quote(
                            rows.isEmpty() ? "" : String.join(" ", rows.get(0).cells()))
                    + ". Give TLE, OMM or a table of elements; if a server sent this text, download the file again");
        }
        int width = rows.get(firstData).cells().size();
        for (Row above : rows.subList(0, firstData)) {
            if (!above.isComment() && above.cells().size() == width) {
                throw collector.error(
                        above.line(),
                        "this row is neither an object nor a header that Kessler knows. Name the columns id, epoch, a,"
                                + " e, i, raan, argp and M, or start a title with #");
            }
        }
        if (width != Column.OFFICIAL.size()) {
            throw collector.error(
                    rows.get(firstData).line(),
                    "the row has " + width + " values, and no header names them. Add one, or give the 8 official"
                            + " columns: id, epoch, a, e, i, raan, argp, M");
        }
        collector.note("The table has no header: its columns are read as id, epoch, a, e, i, raan, argp and M.");
        readRows(Layout.official(), table.bodyUnder(new Row(rows.get(firstData).line() - 1, List.of())));
    }

    private void readRows(Layout layout, List<Row> rows) {
        int name = layout.has(Column.NAME) ? layout.position(Column.NAME) : -1;
        int end = rows.size();
        while (end > 1 && isFooter(rows.get(end - 1), layout)) {
            end--;
        }
        List<Row> objects = new ArrayList<>();
        for (Row row : rows.subList(0, end)) {
            collector.attempt(Optional.empty(), name < 0 ? "" : row.cell(name), () -> {
                if (!endsInLineEnd && row.equals(rows.get(rows.size() - 1)) && row.written() < layout.width()) {
                    throw collector.cutShort(row, layout.width());
                }
                objects.add(table.fitted(row, layout.width(), name, collector.source()));
            });
        }
        rows.subList(end, rows.size()).forEach(collector::passOver);
        new ElementRows(layout, new Table(objects, table.separator()), collector).collect();
    }

    private static boolean isFooter(Row row, Layout layout) {
        return Remarks.isRemark(
                row,
                Stream.of(Column.AXIS, Column.ECCENTRICITY, Column.INCLINATION, Column.NODE)
                        .map(layout::position)
                        .toList());
    }

    private boolean isHeader(Row row) {
        return headings(row).stream()
                        .flatMap(heading -> Layout.columnOf(heading).stream())
                        .distinct()
                        .count()
                >= KNOWN_NAMES_IN_A_HEADER;
    }

    private List<Heading> headings(Row row) {
        return Heading.of(row, table.spaced(), name -> Column.named(name).isPresent() || Field.isKnown(name));
    }

    private static boolean holdsUnits(Row row) {
        return row.cells().stream().noneMatch(Numbers::isNumber)
                && row.cells().stream().map(Text::key).anyMatch(Heading::isUnitWord);
    }

    private List<Heading> withUnits(List<Heading> headings, Row units) {
        if (table.spaced() && units.cells().size() != headings.size()) {
            throw collector.error(
                    units.line(),
                    "these units cannot be matched to their columns. Put each in its heading, as in a_km");
        }
        List<Heading> joined = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            Heading withUnit = Heading.of(headings.get(column).text() + " " + units.cell(column));
            joined.add(withUnit);
        }
        return joined;
    }
}
