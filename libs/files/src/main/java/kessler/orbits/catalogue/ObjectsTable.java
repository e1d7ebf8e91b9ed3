package kessler.orbits.catalogue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.InputException;
import kessler.orbits.input.Archives;
import kessler.orbits.input.Heading;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.text.Text;

/** A table of objects' masses, areas, values and stays, by id, which is joined to a catalogue. Immutable. */
public final class ObjectsTable {
    public static final int MAX_BYTES = 32_000_000;

    private static final int MASSLESS_IN_A_NOTE = 50;
    private static final int STRANGERS_IN_A_NOTE = 3;

    private final String source;
    private final Map<Integer, DebrisProperties> byId = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private ObjectsTable(String source) {
        this.source = source;
    }

    public static ObjectsTable read(Path file) {
        return read(InputFiles.readWithin(file, MAX_BYTES), file.toString());
    }

    /**
     * Reads a file's content.
     *
     * @param source the file's name, for messages
     */
    public static ObjectsTable read(byte[] content, String source) {
        String name = Text.printable(source);
        String text = Archives.onlyText(content, name, MAX_BYTES);
        Table table = Table.parse(text, name, CatalogueReader.MAX_OBJECTS, ObjectsTable::isHeader)
                .orElseThrow(() -> new InputException(name + " has no header that Kessler knows. Name one column id or"
                        + " norad, and at least one mass_kg, area_m2, value_meur or stay_days"));
        ObjectsTable objects = new ObjectsTable(name);
        objects.readRows(
                table,
                table.rows().stream()
                        .filter(row -> isHeader(table, row))
                        .findFirst()
                        .orElseThrow());
        return objects;
    }

    /** The reading with this table's properties in place of any that its objects had. Its notes list those with no mass. */
    public CatalogueReading joinTo(CatalogueReading reading) {
        Catalogue catalogue = reading.catalogue();
        Map<Integer, DebrisProperties> joined = catalogue.debris().stream()
                .collect(Collectors.toMap(
                        Debris::id,
                        debris -> catalogue
                                .properties(debris.id())
                                .with(byId.getOrDefault(debris.id(), DebrisProperties.NONE))));
        Set<Integer> strangers = new HashSet<>(byId.keySet());
        strangers.removeAll(joined.keySet());
        reading.setAside().forEach(object -> strangers.remove(object.id()));
        List<String> all = new ArrayList<>(reading.notes());
        notes.forEach(note -> all.add(source + ": " + note));
        if (!strangers.isEmpty()) {
            all.add(source + ": Rows for objects that are not in the catalogue: "
                    + Text.listed(strangers.stream().sorted().toList(), STRANGERS_IN_A_NOTE) + ".");
        }
        List<Integer> massless = joined.entrySet().stream()
                .filter(entry -> entry.getValue().massKg().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        if (!massless.isEmpty()) {
            all.add("Objects with no mass: "
                    + Text.listed(massless.stream().sorted().toList(), MASSLESS_IN_A_NOTE) + ".");
        }
        return new CatalogueReading(
                Catalogue.of(catalogue.debris(), joined), reading.format(), reading.setAside(), all);
    }

    private void readRows(Table table, Row header) {
        List<String> named = headings(table, header);
        int idColumn = idColumn(named).orElseThrow();
        int nameColumn = columns(named, Column.NAME).findFirst().orElse(-1);
        List<Row> below = table.bodyUnder(header);
        boolean unitsRow = !table.spaced() && !below.isEmpty() && holdsUnits(below.get(0), idColumn);
        List<Row> body = below.subList(unitsRow ? 1 : 0, below.size());
        List<String> headings = IntStream.range(0, named.size())
                .mapToObj(column ->
                        (named.get(column) + " " + (unitsRow ? below.get(0).cell(column) : "")).strip())
                .toList();
        PropertyColumns columns = new PropertyColumns(
                PropertyColumns.OF_THE_OBJECT, headings, new Table(body, table.separator()), notes::add, doubt -> {
                    throw refusal(header, doubt);
                });
        List<String> unread = IntStream.range(0, headings.size())
                .filter(column -> column != idColumn && column != nameColumn && !columns.reads(column))
                .mapToObj(headings::get)
                .filter(heading -> !heading.isEmpty())
                .map(Text::quote)
                .toList();
        if (!unread.isEmpty()) {
            notes.add("Columns passed over: " + String.join(", ", unread) + ".");
        }
        int end = body.size();
        while (end > 1 && isFooter(body.get(end - 1), idColumn)) {
            end--;
        }
        if (end < body.size()) {
            notes.add("Text that holds no object is passed over, from line "
                    + body.get(end).line() + ".");
        }
        for (Row row : body.subList(0, end)) {
            readRow(table.fitted(row, headings.size(), nameColumn, source), idColumn, columns);
        }
        if (byId.isEmpty()) {
            throw new InputException(source + " holds no objects. Add a row for each under the header");
        }
    }

    private static boolean holdsUnits(Row row, int idColumn) {
        return row.cell(idColumn).chars().noneMatch(Character::isDigit)
                && row.cells().stream().noneMatch(cell -> cell.matches("\\d.*"));
    }

    private static boolean isFooter(Row row, int idColumn) {
        String id = row.cell(idColumn);
        return ObjectIds.parse(id, false).isEmpty()
                && !ObjectIds.isDesignator(id)
                && (row.cells().size() == 1
                        || (id.chars().noneMatch(Character::isDigit) && Remarks.isRemark(row.cell(0))));
    }

    private void readRow(Row row, int idColumn, PropertyColumns columns) {
        String cell = row.cell(idColumn);
        try {
            int id = ObjectIds.parse(cell, columns.hasDecimalComma()).orElseGet(() -> ObjectIds.require(cell));
            DebrisProperties properties = columns.read(row);
            DebrisProperties earlier = byId.getOrDefault(id, DebrisProperties.NONE);
            if (!earlier.with(properties).equals(properties.with(earlier))) {
                throw new InputException(
                        "object " + id + " is given twice, with different values. Keep one of the two");
            }
            byId.put(id, earlier.with(properties));
        } catch (InputException e) {
            throw refusal(row, String.valueOf(e.getMessage()));
        }
    }

    private InputException refusal(Row row, String cause) {
        return new InputException(source + " line " + row.line() + ": " + cause);
    }

    private static boolean isHeader(Table table, Row row) {
        List<String> headings = headings(table, row);
        return idColumn(headings).isPresent() && headings.stream().anyMatch(PropertyColumns::isKnown);
    }

    private static List<String> headings(Table table, Row row) {
        return Heading.of(row, table.spaced(), name -> Column.named(name).isPresent() || PropertyColumns.isKnown(name))
                .stream()
                .map(Heading::text)
                .toList();
    }

    /** Beside a NORAD number, any other id is a database's own. */
    private static Optional<Integer> idColumn(List<String> headings) {
        return Stream.of(Column.NORAD, Column.ID)
                .flatMap(column -> columns(headings, column))
                .findFirst();
    }

    private static Stream<Integer> columns(List<String> headings, Column column) {
        return IntStream.range(0, headings.size())
                .filter(position ->
                        Column.named(Text.key(headings.get(position))).equals(Optional.of(column)))
                .boxed();
    }
}
