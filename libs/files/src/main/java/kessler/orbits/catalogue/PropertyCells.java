package kessler.orbits.catalogue;

import java.util.List;
import kessler.orbits.DebrisProperties;
import kessler.orbits.input.Table.Row;
import kessler.orbits.tables.Columns;
import kessler.orbits.tables.Field;

/** The columns of properties in a table of elements, which is not refused for their sake. */
final class PropertyCells {
    private final Columns columns;
    private final Collector collector;

    /** The columns of the elements help to show the decimal mark. */
    PropertyCells(List<String> headings, List<Row> rows, List<Integer> elementColumns, Collector collector) {
        this.collector = collector;
        columns = new Columns(
                headings, Field.PROPERTIES, doubt -> collector.note("A property is not read: " + doubt + "."));
        columns.learnFrom(rows.stream(), elementColumns);
        columns.notes().forEach(collector::note);
    }

    DebrisProperties read(Row row) {
        return columns.properties(
                row, fault -> collector.tally("A property that cannot be read is left out", row.line(), fault.cause()));
    }
}
