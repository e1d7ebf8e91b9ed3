package kessler.orbits.tables;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import kessler.orbits.DebrisProperties;
import kessler.orbits.InputException;
import kessler.orbits.input.Archives;
import kessler.orbits.input.InputText;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.input.Tallies;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** A table with a row for each object, as text, JSON or a spreadsheet. A bad cell or row costs only itself, with a note. */
public final class ObjectRows {
    public static final int MAX_BYTES = 128_000_000;

    private static final int MAX_ROWS = 400_000;
    private static final int HEADINGS_IN_A_NOTE = 40;

    /** The lightest satellites, which are printed circuits, have 4 g. */
    private static final double LEAST_MASS_KG = 0.001;

    /** The space station has about 5,800 m². */
    private static final double MOST_AREA_M2 = 10_000;

    /** No id has decimals, so the point in 41.001 sets thousands apart. */
    private static final Pattern POINTED_ID = Pattern.compile("[1-9]\\d{0,2}\\.(?!000)\\d{3}");

    private final String source;
    private final Sheet sheet;
    private final Columns columns;
    private final Field idField;
    private final int nameColumn;
    private final List<ObjectRow> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Tallies tallies = new Tallies();
    private Optional<InputException> firstFault = Optional.empty();
    private int rowsRead;

    private ObjectRows(String source, Sheet sheet, Set<Field> wanted) {
        this.source = source;
        this.sheet = sheet;
        Set<Field> fields = EnumSet.of(Field.NORAD, Field.DESIGNATOR, Field.NAME);
        idField = new Columns(sheet.headings(), fields, doubt -> {}).has(Field.NORAD) ? Field.NORAD : Field.ID;
        fields.add(idField);
        fields.addAll(wanted);
        columns = new Columns(sheet.headings(), fields, doubt -> {
            throw refusal(sheet.line(), doubt);
        });
        // Under a heading of unknown words, the words of a name could not be told from the cells beside it.
        nameColumn =
                sheet.form() == Sheet.Form.SPACED && sheet.headings().stream().allMatch(Field::isKnown)
                        ? columns.of(Field.NAME).stream()
                                .mapToInt(Field.Found::position)
                                .findFirst()
                                .orElse(-1)
                        : -1;
    }

    /**
     * Reads these fields, beside the ids and names, from each table of a file: one, unless it is an archive or a
     * spreadsheet of several sheets.
     *
     * @param source the file's name, for messages
     * @throws InputException if no table has one of the fields, or no row of one can be read
     */
    public static List<ObjectRows> read(byte[] content, String source, Set<Field> wanted) {
        List<ObjectRows> tables = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        Archives.forEachFile(content, Text.printable(source), MAX_BYTES, (name, bytes) -> {
            InputText text = new InputText(bytes, name);
            Optional<ObjectRows> table = Sheet.of(text, name).map(sheet -> new ObjectRows(name, sheet, wanted));
            if (table.isPresent() && wanted.stream().anyMatch(table.get().columns::has)) {
                table.get().readRows(text.endsInLineEnd());
                tables.add(table.get());
            } else {
                passedOver.add(name + " has no header that Kessler knows"
                        + table.map(found -> ": it cannot use " + found.unread())
                                .orElse(""));
            }
        });
        if (tables.isEmpty()) {
            throw new InputException(passedOver.get(0) + ". Name one column norad, id or cospar, and at least one of "
                    + String.join(", ", wanted.stream().map(Field::label).toList()));
        }
        passedOver.forEach(cause -> tables.get(0).notes.add(cause + ". It is passed over."));
        return tables;
    }

    public String source() {
        return source;
    }

    public List<ObjectRow> rows() {
        return rows;
    }

    /** What was inferred or passed over, in sentences. */
    public List<String> notes() {
        return notes;
    }

    public boolean has(Field field) {
        return columns.has(field);
    }

    /** Whether the heading leaves the unit of this field to be assumed. */
    public boolean lacksUnit(Field field) {
        return columns.lacksUnit(field);
    }

    /** Whether the ids run on from 0 or 1, in any order, under a heading such as "No." or beside a column that may be the real ids. */
    public boolean idsOnlyCountRows() {
        IntSummaryStatistics ids = rows.stream()
                .flatMap(row -> row.id().stream())
                .mapToInt(id -> id)
                .summaryStatistics();
        List<Field.Found> found = columns.of(Field.ID);
        return ids.getMin() <= 1
                && ids.getMax() <= rowsRead
                && !found.isEmpty()
                && (found.size() > 1
                        || found.get(0).rank() > 0
                        || !columns.unread().isEmpty());
    }

    public InputException refusal(int line, String cause) {
        return new InputException(source + " line " + line + ": " + cause);
    }

    private String unread() {
        return columns.unread().isEmpty() ? "ids alone" : Text.listed(columns.unread(), HEADINGS_IN_A_NOTE);
    }

    private void readRows(boolean endsInLineEnd) {
        if (sheet.form() == Sheet.Form.JSON) {
            columns.numbers().assumePoint();
        } else {
            columns.learnFrom(sheet.rows().get().limit(MAX_ROWS).flatMap(row -> fitted(row).stream()), List.of());
        }
        var written = sheet.rows().get().iterator();
        while (written.hasNext()) {
            Row row = written.next();
            boolean cut = !endsInLineEnd && row.written() < sheet.headings().size() && !written.hasNext();
            if (++rowsRead > MAX_ROWS) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "%s has more rows than the limit of %,d. Split it or filter it",
                        source,
                        MAX_ROWS));
            }
            fitted(row)
                    .filter(whole -> !cut)
                    .ifPresentOrElse(
                            this::add,
                            () -> fault("A row that does not fit the header is passed over", row.line(), misfit(row)));
        }
        if (rows.isEmpty() || (firstFault.isPresent() && rows.stream().allMatch(ObjectRows::saysNothing))) {
            throw firstFault.orElseGet(
                    () -> new InputException(source + " holds no objects. Add a row for each under the header"));
        }
        notes.addAll(columns.notes());
        if (!columns.unread().isEmpty()) {
            notes.add("Columns passed over: " + unread() + ".");
        }
        notes.addAll(tallies.notes());
    }

    private String misfit(Row row) {
        return row.written() == sheet.headings().size()
                ? "a number runs on into the next cell. Write it with no separator of thousands"
                : "the row has " + row.written() + " values for "
                        + sheet.headings().size() + " columns. Look for a stray separator, or a download cut short";
    }

    private static boolean saysNothing(ObjectRow row) {
        return row.properties().asMap().isEmpty()
                && row.perigeeKm().isEmpty()
                && row.properties().traits().size()
                        == row.properties().designator().stream().count();
    }

    private Optional<Row> fitted(Row row) {
        int width = sheet.headings().size();
        if (sheet.form() != Sheet.Form.SPACED) {
            return Optional.of(row).filter(whole -> whole.cells().size() <= width && !columns.hasSplitNumber(whole));
        }
        return Optional.of(nameColumn < 0 ? row : Table.withNameJoined(row, width, nameColumn))
                .filter(whole -> whole.cells().size() == width);
    }

    private void add(Row row) {
        List<Fault> faults = new ArrayList<>();
        DebrisProperties properties = columns.properties(row, faults::add);
        String idCell = columns.of(idField).stream()
                .map(column -> row.cell(column.position()))
                .findFirst()
                .orElse("");
        Optional<Integer> id = ObjectIds.parse(
                idCell,
                POINTED_ID.matcher(idCell).matches() || columns.numbers().hasDecimalComma());
        if (id.isEmpty() && ObjectIds.isDesignator(idCell)) {
            properties = properties.with(Codes.read(Field.DESIGNATOR, idCell));
        }
        if (id.isEmpty() && properties.designator().isEmpty()) {
            fault(
                    "A row that names no object is passed over",
                    row.line(),
                    Text.quote(idCell.isEmpty() ? row.cell(0) : idCell) + " is not an id or a designator");
            return;
        }
        implausible(properties).ifPresent(faults::add);
        OptionalDouble perigeeKm = columns.number(Field.PERIGEE, row, faults::add);
        OptionalDouble apogeeKm = columns.number(Field.APOGEE, row, faults::add);
        OptionalDouble inclinationDeg = columns.number(Field.INCLINATION, row, faults::add);
        faults.forEach(fault -> fault("A cell that cannot be read is left out", row.line(), fault.cause()));
        rows.add(new ObjectRow(
                row.line(),
                id,
                columns.text(Field.NAME, row),
                properties,
                perigeeKm,
                apogeeKm,
                inclinationDeg,
                columns.text(Field.DECAY_DATE, row),
                faults.stream().filter(Fault::ofColumn).map(Fault::cause).findFirst()));
    }

    private static Optional<Fault> implausible(DebrisProperties properties) {
        double massKg = properties.massKg().orElse(1);
        double valueMeur = properties.valueMeur().orElse(0);
        if (massKg < LEAST_MASS_KG || Measure.MASS.isRare(massKg)) {
            return Optional.of(new Fault(
                    "a mass of " + Numbers.exact(massKg) + " kg is implausible: objects in orbit have from 1 g to"
                            + " 600 t. Check the column's unit",
                    true));
        }
        double areaM2 = properties.areaM2().orElse(0);
        if (areaM2 > MOST_AREA_M2) {
            return Optional.of(new Fault(
                    "an area of " + Numbers.exact(areaM2) + " m² is implausible. Check the column's unit", true));
        }
        return Optional.of(new Fault(
                        "a value of " + Numbers.exact(valueMeur) + " MEUR is implausible. If it is in euros, name the"
                                + " column value_eur",
                        true))
                .filter(fault -> Measure.MONEY.isRare(valueMeur));
    }

    private void fault(String remark, int line, String cause) {
        tallies.add(remark, line, cause);
        firstFault = firstFault.or(() -> Optional.of(refusal(line, cause)));
    }
}
