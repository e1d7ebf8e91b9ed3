package kessler.orbits.catalogue;

import java.util.List;
import java.util.Optional;
import kessler.orbits.spi.input.Table;
import kessler.orbits.spi.input.Table.Row;

/** Reads OMM as a table: one object a row, under a header of the fields' names. */
final class OmmCsv {
    private static final int MAX_TITLE_ROWS = 200;

    private OmmCsv() {}

    /** The header, if the table is of this kind. */
    static Optional<Row> headerOf(Table table) {
        return table.rows().stream()
                .limit(MAX_TITLE_ROWS)
                .filter(row -> fields(row)
                        .containsAll(List.of(Optional.of(OmmField.MEAN_MOTION), Optional.of(OmmField.RA_OF_ASC_NODE))))
                .findFirst();
    }

    static CatalogueReading read(Table table, Row header, Collector collector) {
        List<Optional<OmmField>> fields = fields(header);
        int name = fields.indexOf(Optional.of(OmmField.OBJECT_NAME));
        for (Row row : table.bodyUnder(header)) {
            Row fitted = table.fitted(row, fields.size(), name, collector.source());
            OmmRecord record = new OmmRecord(row.line(), collector);
            for (int column = 0; column < fields.size(); column++) {
                String cell = fitted.cell(column);
                fields.get(column).ifPresent(field -> record.put(field, cell, "", row.line()));
            }
            record.collect();
        }
        return collector.finish(CatalogueFormat.OMM_CSV);
    }

    private static List<Optional<OmmField>> fields(Row header) {
        return header.cells().stream().map(OmmField::named).toList();
    }
}
