package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import kessler.orbits.InputException;
import kessler.orbits.input.Heading;
import kessler.orbits.input.InputText;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.text.Numbers;

/** Reads SGP4 elements in a table, one object a row: under the names of an OMM's fields, or as a TLE's two lines. */
final class OmmCsv {
    /** The separator before one line of a TLE, in a row that holds the other line before it. */
    private static final Pattern TLE_CELLS = Pattern.compile(
            "(?:1 [ 0-9A-Z][ 0-9]{4}. .{8} [ 0-9]{5}\\.\\d{8} |2 [ 0-9A-Z][ 0-9]{4} [ 0-9]{3}\\.\\d{4} ).{28,400}?"
                    + "([,;\\t|]) ?\"?[12] [ 0-9A-Z][ 0-9]{4}[ A-Z] ?.{40}");

    private static final Row NO_HEADER = new Row(0, List.of());

    private final Table opening;
    private final Row header;
    private final List<Optional<OmmField>> fields;

    private OmmCsv(Table opening, Row header, List<Optional<OmmField>> fields) {
        this.opening = opening;
        this.header = header;
        this.fields = fields;
    }

    /** The reader of a table that opens with these rows, if it is OMM. */
    static Optional<OmmCsv> ofElements(Table opening) {
        return opening.rows().stream()
                .map(row -> new OmmCsv(
                        opening, row, row.cells().stream().map(OmmField::named).toList()))
                .filter(table -> table.column(OmmField.MEAN_MOTION) >= 0 && table.column(OmmField.RA_OF_ASC_NODE) >= 0)
                .findFirst();
    }

    /** The reader of a table that opens with this text, if two of its columns hold TLEs, whatever their headings. */
    static Optional<OmmCsv> ofTles(String text) {
        Matcher cells = TLE_CELLS.matcher(text);
        if (!cells.find()) {
            return Optional.empty();
        }
        Table opening = Table.opening(text, cells.group(1).charAt(0));
        List<Row> rows = opening.rows();
        return IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).cells().stream()
                        .anyMatch(cell -> TleLines.SECOND_LINE.matcher(cell).lookingAt()))
                .mapToObj(index -> ofTles(opening, index == 0 ? NO_HEADER : rows.get(index - 1), rows.get(index)))
                .findFirst();
    }

    private static OmmCsv ofTles(Table opening, Row above, Row first) {
        boolean headed = above.cells().size() > 1 && above.cells().stream().noneMatch(TleLines::recognises);
        Row header = headed ? above : NO_HEADER;
        List<Optional<OmmField>> fields = new ArrayList<>();
        for (int column = 0;
                column < Math.max(first.cells().size(), header.cells().size());
                column++) {
            fields.add(fieldOf(header.cell(column), first.cell(column)));
        }
        return new OmmCsv(opening, header, fields);
    }

    private static Optional<OmmField> fieldOf(String heading, String cell) {
        if (TleLines.recognises(cell)) {
            return Optional.of(OmmField.TLE_LINE1);
        }
        if (TleLines.SECOND_LINE.matcher(cell).lookingAt()) {
            return Optional.of(OmmField.TLE_LINE2);
        }
        String name = Heading.of(heading).name();
        boolean isName = heading.isEmpty()
                ? !Numbers.isNumber(cell)
                : Column.named(name).equals(Optional.of(Column.NAME))
                        || name.matches("satellite(?:name)?|(?:tle|line|tleline)0");
        return isName
                ? Optional.of(OmmField.TLE_LINE0)
                : OmmField.named(heading).filter(OmmField.DECAY_DATE::equals);
    }

    CatalogueFormat read(InputText text, Collector collector) {
        List<Integer> elementColumns = IntStream.range(0, fields.size())
                .filter(column -> fields.get(column)
                        .filter(field -> !field.unit().isEmpty())
                        .isPresent())
                .boxed()
                .toList();
        PropertyCells properties =
                new PropertyCells(header.cells(), opening.bodyUnder(header), elementColumns, collector);
        Iterator<Row> rows = opening.rowsOf(text.reader('\n'), collector.source())
                .filter(row -> row.isUnder(header))
                .iterator();
        List<InputException> breaks = new ArrayList<>();
        for (boolean more = hasNext(rows, breaks); more; ) {
            Row row = rows.next();
            more = hasNext(rows, breaks);
            boolean brief = row.cells().size() <= (elementColumns.isEmpty() ? 1 : 2);
            if (Remarks.isTotal(row) || (brief && Remarks.isRemark(row, elementColumns))) {
                collector.passOver(row);
            } else {
                collect(row, !more && breaks.isEmpty() && !text.endsInLineEnd(), properties, collector);
            }
        }
        breaks.forEach(collector::breakOff);
        return column(OmmField.MEAN_MOTION) >= 0 ? CatalogueFormat.OMM_CSV : CatalogueFormat.TLE;
    }

    /** A row that cannot be split ends the table, once the row before it is read. */
    private static boolean hasNext(Iterator<Row> rows, List<InputException> breaks) {
        try {
            return rows.hasNext();
        } catch (InputException e) {
            breaks.add(e);
            return false;
        }
    }

    private void collect(Row written, boolean endsInMidLine, PropertyCells properties, Collector collector) {
        OmmRecord record = new OmmRecord(written.line(), collector);
        Row row = written;
        int whole = fields.size();
        try {
            row = opening.fitted(written, whole, column(OmmField.OBJECT_NAME), collector.source());
        } catch (InputException e) {
            record.damage(e);
            whole = 1;
        }
        if (isCut(written, endsInMidLine)) {
            record.damage(collector.cutShort(written, fields.size()));
            whole = written.written() - 1;
        }
        for (int column = 0; column < whole; column++) {
            String cell = row.cell(column);
            fields.get(column).ifPresent(field -> record.put(field, cell, "", written.line()));
        }
        Row fitted = row;
        record.collect(() -> properties.read(fitted));
    }

    /** Some programs leave out a row's last cells where they are empty. Those of the elements and the drag never are. */
    private boolean isCut(Row row, boolean endsInMidLine) {
        return row.written() < fields.size()
                && (endsInMidLine
                        || fields.subList(row.written(), fields.size()).stream()
                                .flatMap(Optional::stream)
                                .anyMatch(field -> !field.unit().isEmpty()));
    }

    private int column(OmmField field) {
        return fields.indexOf(Optional.of(field));
    }
}
