package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.InputException;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** The columns of a table that hold objects' properties, such as a mass. */
final class PropertyColumns {
    /** The properties that belong to an object, and not to one of its element sets. */
    static final List<Quantity> OF_THE_OBJECT =
            List.of(Quantity.MASS_KG, Quantity.AREA_M2, Quantity.VALUE_MEUR, Quantity.STAY_DAYS);

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(Quantity.MASS_KG, "(?:dry|object)?mass|weight|m(?=kg)", "kg", "kg|t|tonnes?|lbs?"),
            new Spelling(
                    Quantity.AREA_M2,
                    "(?:mean|avg|average|drag)?(?:area|crosssection(?:al)?(?:area)?|xsect(?:ion)?)(?:mean|avg|average)?",
                    "m²",
                    "m2|sqm"),
            new Spelling(Quantity.VALUE_MEUR, "value", "MEUR", "meur"),
            new Spelling(Quantity.STAY_DAYS, "(?:min)?stay", "days", "days?|d"));

    private static final BigDecimal TONNE_KG = new BigDecimal(1000);
    private static final BigDecimal POUND_KG = new BigDecimal("0.45359237");
    private static final Pattern UNKNOWN = Pattern.compile("(?i)|[-–—?]+|#?n/?a|nan|null|none|unknown|tbd");

    /** One mark before three digits, as in 1,400: thousands in one country, and decimals in another. */
    private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern WITH_UNIT = Pattern.compile("(.{0,40}\\d) ?([A-Za-z]{1,6}\\^?[2²]?)");
    private static final Pattern COMMA_LAST = Pattern.compile("[^,]*,\\d+(?:[eE].*)?");
    private static final Pattern POINT_LAST = Pattern.compile("[^.]*\\.\\d+(?:[eE].*)?");

    private final Map<Quantity, Found> columns = new EnumMap<>(Quantity.class);
    private final boolean decimalComma;
    private final boolean decimalPoint;
    private final char separator;

    private record Spelling(Quantity key, Pattern pattern, String usualUnit, Pattern units) {
        Spelling(Quantity key, String names, String usualUnit, String units) {
            this(
                    key,
                    Pattern.compile("(?:" + names + ")(?:(?:in)?(" + units + ")){0,2}"),
                    usualUnit,
                    Pattern.compile(units));
        }
    }

    /** A column. The unit is empty if the heading states it. */
    private record Found(Quantity key, int position, String heading, BigDecimal scale, String assumedUnit) {}

    /**
     * The columns of these properties under these headings.
     *
     * @param doubts takes the question about two columns that could hold one property, neither of which is then read
     */
    PropertyColumns(
            List<Quantity> keys, List<String> headings, Table body, Consumer<String> notes, Consumer<String> doubts) {
        List<Found> found = new ArrayList<>();
        for (int position = 0; position < headings.size(); position++) {
            find(headings.get(position), position).ifPresent(found::add);
        }
        for (Quantity key : keys) {
            List<Found> rivals =
                    found.stream().filter(column -> column.key == key).toList();
            List<Found> exact = rivals.stream()
                    .filter(column -> column.heading.equals(key.label()))
                    .toList();
            if (rivals.size() == 1 || exact.size() == 1) {
                take(exact.isEmpty() ? rivals.get(0) : exact.get(0), notes);
            } else if (!rivals.isEmpty()) {
                doubts.accept(
                        "the columns " + Text.quote(rivals.get(0).heading) + " and " + Text.quote(rivals.get(1).heading)
                                + " could both be " + key.label() + ". Rename or delete one");
            }
        }
        separator = body.separator();
        decimalComma = !columns.isEmpty() && shows(body, COMMA_LAST);
        decimalPoint = !columns.isEmpty() && shows(body, POINT_LAST);
    }

    /** Those of a table of elements, which is not refused for their sake. */
    static PropertyColumns beside(List<String> headings, Table body, Collector collector) {
        return new PropertyColumns(
                List.of(Quantity.values()),
                headings,
                body,
                collector::note,
                doubt -> collector.note("A property is not read: " + doubt + "."));
    }

    static boolean isKnown(String heading) {
        return find(heading, 0).isPresent();
    }

    boolean reads(int position) {
        return columns.values().stream().anyMatch(column -> column.position == position);
    }

    boolean hasDecimalComma() {
        return decimalComma;
    }

    /** The row's properties, or an {@link InputException} whose message lacks only the place. */
    DebrisProperties read(Row row) {
        return read(row, fault -> {
            throw fault;
        });
    }

    /** The row's properties, less any that cannot be read. */
    DebrisProperties readOrNote(Row row, Collector collector) {
        return read(
                row,
                fault -> collector.tally(
                        "A property that cannot be read is left out", row.line(), String.valueOf(fault.getMessage())));
    }

    private DebrisProperties read(Row row, Consumer<InputException> faults) {
        DebrisProperties properties = DebrisProperties.NONE;
        for (Found column : columns.values()) {
            String cell = row.cell(column.position);
            try {
                if (!UNKNOWN.matcher(cell).matches()) {
                    double value = value(column, cell).doubleValue();
                    boolean meansUnknown =
                            value == 0 && (column.key == Quantity.MASS_KG || column.key == Quantity.AREA_M2);
                    properties = meansUnknown ? properties : properties.with(column.key, value);
                }
            } catch (InputException e) {
                faults.accept(e);
            }
        }
        return properties;
    }

    /** A unit after the number counts over that of the heading. */
    private BigDecimal value(Found column, String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        if (parts.matches()
                && SPELLINGS.stream()
                        .anyMatch(spelling -> spelling.key == column.key
                                && spelling.units.matcher(keyOf(parts.group(2))).matches())) {
            return number(column, parts.group(1)).multiply(scaleOf(keyOf(parts.group(2))));
        }
        return number(column, cell).multiply(column.scale);
    }

    private static BigDecimal scaleOf(String unit) {
        return unit.startsWith("t") ? TONNE_KG : unit.startsWith("lb") ? POUND_KG : BigDecimal.ONE;
    }

    private static String keyOf(String text) {
        return Text.key(Normalizer.normalize(text, Normalizer.Form.NFKC));
    }

    private BigDecimal number(Found column, String cell) {
        boolean unusualMark = separator == ';' || (separator != ',' && cell.contains(","));
        boolean shown = decimalComma != decimalPoint;
        if (!shown && unusualMark && EITHER_WAY.matcher(cell).matches()) {
            throw new InputException(column.heading + " = " + cell + " could have decimals or thousands. Write it with"
                    + " no separator of thousands, or with a fourth decimal");
        }
        return Numbers.parseGrouped(cell, decimalComma && shown)
                .orElseThrow(() -> new InputException(Text.printable(column.heading) + " = " + Text.quote(cell)
                        + " is not a number. Give one, or leave the cell empty"));
    }

    /** Whether some number of the table can only have this decimal mark. */
    private static boolean shows(Table body, Pattern mark) {
        return body.rows().stream()
                .flatMap(row -> row.cells().stream())
                .map(PropertyColumns::withoutUnit)
                .anyMatch(cell -> mark.matcher(cell).matches()
                        && !EITHER_WAY.matcher(cell).matches()
                        && Numbers.isNumber(cell));
    }

    private static String withoutUnit(String cell) {
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches() ? parts.group(1) : cell;
    }

    private void take(Found column, Consumer<String> notes) {
        columns.put(column.key, column);
        if (!column.assumedUnit.isEmpty()) {
            notes.accept("The column " + Text.quote(column.heading) + " has no unit: it is read in "
                    + column.assumedUnit + ".");
        }
    }

    private static Optional<Found> find(String heading, int position) {
        String name = keyOf(heading);
        for (Spelling spelling : SPELLINGS) {
            Matcher match = spelling.pattern.matcher(name);
            if (match.matches()) {
                String unit = match.group(1) == null ? "" : match.group(1);

                return Optional.of(new Found(
                        spelling.key, position, heading, scaleOf(unit), unit.isEmpty() ? spelling.usualUnit : ""));
            }
        }
        return Arrays.stream(Quantity.values())
                .filter(key -> Text.key(key.label()).equals(name))
                .map(key -> new Found(key, position, heading, BigDecimal.ONE, ""))
                .findAny();
    }
}
