package kessler.orbits.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.InputException;
import kessler.orbits.Status;
import kessler.orbits.input.Table.Row;
import kessler.orbits.tables.Field.Found;
import kessler.orbits.text.Text;

/** The fields under a table's headings. Of several columns of one field, a row's most trusted that is filled counts. */
public final class Columns {
    private static final Pattern SPLIT_NUMBER = Pattern.compile("[1-9]\\d{0,2},\\d{3}(?:\\.\\d+)?");

    private final List<String> headings;
    private final Set<Integer> columnsOfUnits;
    private final Map<Field, List<Found>> columns = new EnumMap<>(Field.class);
    private final NumberCells numbers = new NumberCells();

    /** Jonathan McDowell's General Catalog. Its status is a phase of flight, and its owner an institution. */
    private final boolean gcat;

    /** The UCS Satellite Database, which lists only satellites that work. */
    private final boolean ucs;

    /**
     * The columns of these fields.
     *
     * @param doubts takes the question about two columns that could hold one number, or about one in an unknown unit.
     *     Such columns are not read
     */
    public Columns(List<String> headings, Set<Field> wanted, Consumer<String> doubts) {
        this.headings = headings;
        List<String> keys = new ArrayList<>(headings.stream().map(Field::keyOf).toList());
        columnsOfUnits = IntStream.range(1, keys.size())
                .filter(at -> keys.get(at).matches("(?:mass|weight|area|value|stay)?units?"))
                .boxed()
                .collect(Collectors.toSet());
        gcat = keys.contains("jcat");
        ucs = keys.contains("countryofoperatorowner") || keys.contains("currentofficialnameofsatellite");
        if (gcat) {
            boolean hasState = keys.contains("state");
            keys.replaceAll(key -> key.equals("status") || (hasState && key.equals("owner")) ? "" : key);
            keys.replaceAll(key -> key.equals("state") ? "country" : key);
        }
        if (gcat || ucs) {
            numbers.assumePoint();
        }
        for (Field field : wanted) {
            List<Found> found = IntStream.range(0, keys.size())
                    .mapToObj(position -> field.under(headings.get(position), keys.get(position), position))
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparingInt(Found::rank))
                    .toList();
            if (found.size() > 1
                    && field.measure().isPresent()
                    && found.get(0).rank() == found.get(1).rank()) {
                doubts.accept("the columns " + Text.quote(found.get(0).heading()) + " and "
                        + Text.quote(found.get(1).heading()) + " could both be " + field.label()
                        + ". Rename or delete one");
            } else if (!found.isEmpty()) {
                columns.put(field, found);
            } else {
                headings.stream()
                        .filter(field::hasUnknownUnitIn)
                        .findFirst()
                        .ifPresent(heading -> doubts.accept("the unit of the column " + Text.quote(heading)
                                + " is not one that Kessler knows. Convert it and name it " + field.label()
                                + ", or delete it"));
            }
        }
    }

    /**
     * Learns the table's decimal mark from the columns that are read.
     *
     * @param others the positions of columns of numbers that the caller reads itself
     */
    public void learnFrom(Stream<Row> rows, List<Integer> others) {
        int[] positions = Stream.concat(measured().map(Found::position), others.stream())
                .mapToInt(position -> position)
                .toArray();
        if (!others.isEmpty()) {
            numbers.trustOtherColumns();
        }
        if (measured().findAny().isPresent()) {
            rows.forEach(row -> IntStream.of(positions).forEach(at -> numbers.learn(at, row.cell(at))));
        }
    }

    /** Sentences on the units that are assumed, and on the choice between columns. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        measured()
                .filter(column ->
                        !gcat && lacksUnit(column) && column.field().quantity().isPresent())
                .forEach(column -> column.field()
                        .measure()
                        .filter(measure -> measure != Measure.PLAIN)
                        .ifPresent(measure -> notes.add("The column " + Text.quote(column.heading())
                                + " has no unit: it is read in " + measure.usualUnit() + ".")));
        columns.forEach((field, found) -> {
            if (field.quantity().isPresent() && found.size() > 1) {
                notes.add("For " + field.label() + ", the first that is filled counts of "
                        + found.stream()
                                .map(column -> Text.quote(column.heading()))
                                .collect(Collectors.joining(", "))
                        + ".");
            }
        });
        if (ucs) {
            notes.add("This is the UCS database, so every satellite in it is taken as working.");
        }
        return notes;
    }

    /** What the row says of its object, less what cannot be read. */
    public DebrisProperties properties(Row row, Consumer<Fault> faults) {
        DebrisProperties properties = ucs ? DebrisProperties.NONE.with(Status.WORKING) : DebrisProperties.NONE;
        for (Field field : columns.keySet()) {
            if (Field.PROPERTIES.contains(field)) {
                properties = properties.with(
                        field.quantity().isPresent() ? quantity(field, row, faults) : trait(field, row, faults));
            }
        }
        return properties;
    }

    OptionalDouble number(Field field, Row row, Consumer<Fault> faults) {
        for (Found column : of(field)) {
            String cell = row.cell(column.position());
            String unit = hasColumnOfUnits(column) ? " " + row.cell(column.position() + 1) : "";
            Optional<BigDecimal> value =
                    Codes.isBlank(cell) ? Optional.empty() : numbers.read(column, (cell + unit).strip(), faults);
            boolean zeroIsUnknown = field == Field.MASS || field == Field.AREA;
            if (value.isPresent() && !(zeroIsUnknown && value.get().signum() == 0)) {
                return OptionalDouble.of(value.get().doubleValue());
            }
        }
        return OptionalDouble.empty();
    }

    /** The cell of the most trusted column that is filled, or an empty text. */
    String text(Field field, Row row) {
        return of(field).stream()
                .map(column -> row.cell(column.position()))
                .filter(cell -> !Codes.isBlank(cell))
                .findFirst()
                .orElse("");
    }

    List<Found> of(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    boolean has(Field field) {
        return columns.containsKey(field) || (ucs && field == Field.STATUS);
    }

    /** Whether no heading or source says what unit the field is in. */
    boolean lacksUnit(Field field) {
        return !gcat && of(field).stream().anyMatch(this::lacksUnit);
    }

    private boolean lacksUnit(Found column) {
        return column.scale().isEmpty() && !hasColumnOfUnits(column);
    }

    private boolean hasColumnOfUnits(Found column) {
        return columnsOfUnits.contains(column.position() + 1);
    }

    /** Whether a number such as 8,200 has spilt into the next cell, which the header has no place or no name for. */
    boolean hasSplitNumber(Row row) {
        return measured()
                .map(Found::position)
                .filter(at -> row.written() > headings.size()
                        || (at + 1 < headings.size() && headings.get(at + 1).isEmpty()))
                .anyMatch(at -> SPLIT_NUMBER
                        .matcher(row.cell(at) + "," + row.cell(at + 1))
                        .matches());
    }

    NumberCells numbers() {
        return numbers;
    }

    List<String> unread() {
        Set<Integer> read = columns.values().stream()
                .flatMap(List::stream)
                .flatMap(column -> Stream.of(column.position(), column.position() + (hasColumnOfUnits(column) ? 1 : 0)))
                .collect(Collectors.toSet());
        return IntStream.range(0, headings.size())
                .filter(position ->
                        !read.contains(position) && !headings.get(position).isEmpty())
                .mapToObj(position -> Text.quote(headings.get(position)))
                .distinct()
                .toList();
    }

    private Stream<Found> measured() {
        return columns.values().stream()
                .flatMap(List::stream)
                .filter(column -> column.field().measure().isPresent());
    }

    private DebrisProperties quantity(Field field, Row row, Consumer<Fault> faults) {
        Quantity key = field.quantity().orElseThrow();
        OptionalDouble value = number(field, row, faults);
        try {
            return value.isPresent() ? DebrisProperties.NONE.with(key, value.getAsDouble()) : DebrisProperties.NONE;
        } catch (InputException e) {
            faults.accept(new Fault(String.valueOf(e.getMessage()), true));
            return DebrisProperties.NONE;
        }
    }

    private DebrisProperties trait(Field field, Row row, Consumer<Fault> faults) {
        for (Found column : of(field)) {
            try {
                DebrisProperties read = Codes.read(field, inWords(column, row.cell(column.position())));
                if (!read.isEmpty()) {
                    return read;
                }
            } catch (InputException e) {
                faults.accept(new Fault(Text.printable(column.heading()) + ": " + e.getMessage(), false));
            }
        }
        return DebrisProperties.NONE;
    }

    /** A code means something only under its own heading: elsewhere a dash is an empty cell, and not a dead object. */
    private String inWords(Found column, String cell) {
        if (column.field() == Field.STATUS) {
            return column.rank() == 0
                    ? Codes.ofOperationalCode(cell)
                    : column.rank() == 1 ? Codes.ofActive(cell) : cell;
        }
        return gcat && column.field() == Field.TYPE ? Codes.ofGcatType(cell) : cell;
    }
}
