package kessler.cli.offline;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.input.Archives;
import kessler.orbits.input.EpochCell;
import kessler.orbits.input.Heading;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.input.Unit;
import kessler.orbits.text.Text;

/** A table of legs to fly. Only the columns from, to, departure and arrival are read. */
final class LegsFile {
    private static final int MAX_BYTES = 16_000_000;
    private static final int MAX_LEGS = 100_000;
    private static final List<String> FROM = List.of("from", "fromid");
    private static final List<String> TO = List.of("to", "toid");
    private static final List<String> DEPARTURE = List.of("departure", "depart", "departureepoch");
    private static final List<String> ARRIVAL = List.of("arrival", "arrive", "arrivalepoch");
    private static final List<List<String>> COLUMNS = List.of(FROM, TO, DEPARTURE, ARRIVAL);

    private final IntFunction<Debris> objects;
    private final List<Heading> headings;
    private final boolean decimalComma;

    private LegsFile(IntFunction<Debris> objects, List<Heading> headings, List<Row> rows) {
        this.objects = objects;
        this.headings = headings;
        this.decimalComma = rows.stream()
                .flatMap(row -> Stream.of(DEPARTURE, ARRIVAL).map(column -> row.cell(position(column))))
                .anyMatch(cell -> cell.matches("[^,]*,(\\d{1,2}|\\d{4,})"));
    }

    /** The legs, by the number of their line. */
    static Map<Integer, LegRequest> read(Path file, IntFunction<Debris> objects) {
        String source = file.toString();
        String text = Archives.onlyText(InputFiles.readWithin(file, MAX_BYTES), source, MAX_BYTES);
        Table table = Table.parse(text, source, MAX_LEGS);
        Row header = table.rows().stream()
                .filter(row -> COLUMNS.stream()
                        .allMatch(column ->
                                positions(headings(table, row), column).size() == 1))
                .findFirst()
                .orElseThrow(() -> new InputException(source + " has no header that Kessler knows. Name one column each"
                        + " from, to, departure_mjd2000 and arrival_mjd2000"));
        List<Heading> headings = headings(table, header);
        List<Row> rows = table.bodyUnder(header).stream()
                .map(row -> table.fitted(row, headings.size(), -1, source))
                .toList();
        if (rows.isEmpty()) {
            throw new InputException(source + " holds no legs. Add a row for each under the header");
        }
        return new LegsFile(objects, headings, rows).legs(rows, source);
    }

    private Map<Integer, LegRequest> legs(List<Row> rows, String source) {
        Map<Integer, LegRequest> legs = new LinkedHashMap<>();
        for (Row row : rows) {
            try {
                legs.put(row.line(), leg(row));
            } catch (InputException e) {
                throw new InputException(source + " line " + row.line() + ": " + e.getMessage(), e);
            }
        }
        return legs;
    }

    private LegRequest leg(Row row) {
        LegRequest leg = new LegRequest(debris(row, FROM), debris(row, TO), epoch(row, DEPARTURE), epoch(row, ARRIVAL));
        if (leg.arrivalMjd2000() <= leg.departureMjd2000()) {
            throw new InputException("the arrival is not after the departure. Check the two epochs");
        }
        return leg;
    }

    private Debris debris(Row row, List<String> column) {
        String cell = row.cell(position(column));
        return objects.apply(ObjectIds.parse(cell, decimalComma)
                .orElseThrow(() -> new InputException(
                        column.get(0) + " = " + Text.quote(cell) + " is not an id. Give a whole number")));
    }

    private double epoch(Row row, List<String> column) {
        int position = position(column);
        return EpochCell.toMjd2000(
                row.cell(position), headings.get(position).unit().filter(Unit::isEpoch), decimalComma);
    }

    private int position(List<String> column) {
        return positions(headings, column).get(0);
    }

    private static List<Integer> positions(List<Heading> headings, List<String> column) {
        return IntStream.range(0, headings.size())
                .filter(position -> column.contains(headings.get(position).name()))
                .boxed()
                .toList();
    }

    private static List<Heading> headings(Table table, Row row) {
        return Heading.of(row, table.spaced(), name -> COLUMNS.stream().anyMatch(column -> column.contains(name)));
    }
}
