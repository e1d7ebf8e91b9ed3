package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import kessler.orbits.InputException;
import kessler.orbits.input.Table.Row;
import kessler.orbits.input.Unit;
import kessler.orbits.text.Numbers;
import org.orekit.orbits.KeplerianAnomalyUtility;

/**
 * The units of an element table's columns, and which column gives the anomaly. What no heading states is inferred from
 * the values and noted, or asked where the values speak both ways.
 */
final class ElementUnits {
    static final double MAX_AXIS_M = 1e9;

    private static final double ROUNDED_TURN_RAD = 6.3;
    private static final double TURN_DEG = 360;

    /** How closely a mean and a true anomaly must agree to be taken for the same place. */
    private static final double SAME_ANOMALY_RAD = 0.02;

    private final Layout layout;
    private final List<Row> rows;
    private final Collector collector;
    private final boolean decimalComma;
    private final Map<Column, Unit> units = new EnumMap<>(Column.class);

    ElementUnits(Layout layout, List<Row> rows, Collector collector) {
        this.layout = layout;
        this.rows = rows;
        this.collector = collector;
        decimalComma = rows.stream()
                .anyMatch(row -> cell(row, Column.ECCENTRICITY).contains(",")
                        || cell(row, Column.INCLINATION).contains(","));
        units.put(Column.AXIS, layout.unit(Column.AXIS).orElseGet(this::inferAxisUnit));
        units.put(Column.INCLINATION, layout.unit(Column.INCLINATION).orElseGet(this::inferInclinationUnit));
        chooseAnomaly();
        for (Column angle : angles()) {
            units.put(angle, layout.unit(angle).orElseGet(() -> inferAngleUnit(angle)));
            checkMeaning(angle);
        }
    }

    Unit of(Column column) {
        return Objects.requireNonNull(units.get(column));
    }

    boolean hasDecimalComma() {
        return decimalComma;
    }

    String cell(Row row, Column column) {
        return row.cell(layout.position(column));
    }

    /** Only axes reach the thousands, so any mark in another number is its decimal mark. */
    Optional<BigDecimal> number(Row row, Column column) {
        String cell = cell(row, column);
        return column == Column.AXIS ? Numbers.parseGrouped(cell, decimalComma) : Numbers.parse(cell);
    }

    private List<Column> angles() {
        return Column.ANGLES.stream()
                .filter(angle -> angle != Column.INCLINATION && layout.has(angle))
                .toList();
    }

    /** Beside a true anomaly, a bare M is the mean anomaly only if the two agree. */
    private void chooseAnomaly() {
        if (!layout.has(Column.TRUE_ANOMALY)) {
            return;
        }
        if (layout.isDoubtful(Column.ANOMALY) && !rows.stream().allMatch(this::anomaliesAgree)) {
            collector.note("The column " + layout.heading(Column.ANOMALY) + " does not agree with the true anomaly, and"
                    + " is passed over. If it is the mass, name it mass_kg.");
            layout.drop(Column.ANOMALY);
        }
        if (layout.has(Column.ANOMALY)) {
            layout.drop(Column.TRUE_ANOMALY);
        } else {
            collector.note("The column " + layout.heading(Column.TRUE_ANOMALY)
                    + " is read as the true anomaly, and turned into the mean anomaly.");
        }
    }

    private boolean anomaliesAgree(Row row) {
        Unit unit = layout.unit(Column.TRUE_ANOMALY).orElse(of(Column.INCLINATION));
        double eccentricity = value(row, Column.ECCENTRICITY);
        double trueRad = number(row, Column.TRUE_ANOMALY).map(unit::toStandard).orElse(Double.NaN);
        double meanRad = number(row, Column.ANOMALY)
                .map(of(Column.INCLINATION)::toStandard)
                .orElse(Double.NaN);
        double gapRad = KeplerianAnomalyUtility.ellipticTrueToMean(eccentricity, trueRad) - meanRad;
        return Double.isNaN(gapRad) || Math.abs(Math.IEEEremainder(gapRad, 2 * Math.PI)) < SAME_ANOMALY_RAD;
    }

    private void checkMeaning(Column angle) {
        if (!layout.isDoubtful(angle) || layout.heading(angle).equals("\"M\"")) {
            return;
        }
        String meaning = angle == Column.ANOMALY ? "mean anomaly" : "argument of pericentre";
        if (count(angle, value -> Math.abs(value) > TURN_DEG) > 0) {
            Row largest = largest(angle);
            throw collector.error(
                    largest.line(),
                    layout.heading(angle) + " = " + cell(largest, angle) + " is over a turn, so it may be a mass or a"
                            + " height. Name the column of the " + meaning + " " + angle.label() + "_deg");
        }
        collector.note("The column " + layout.heading(angle) + " is read as the " + meaning + ".");
    }

    private Unit inferAxisUnit() {
        if (count(Column.AXIS, axis -> axis * 1000 > MAX_AXIS_M) > 0) {
            collector.note("The semi-major axis has no unit, and is too large for km: it is read in metres.");
            return Unit.METRE;
        }
        collector.note("The semi-major axis has no unit, and is too small for metres: it is read in km.");
        return Unit.KILOMETRE;
    }

    /** An angle with no unit shares that of the inclination, unless its own values speak against it. */
    private Unit inferAngleUnit(Column angle) {
        Unit shared = of(Column.INCLINATION);
        boolean allSmall =
                angles().stream().filter(other -> layout.unit(other).isEmpty()).allMatch(this::isWithinATurnRad);
        boolean anyAngle = count(angle, value -> Math.abs(value) > 0) > 0;
        if (shared == Unit.RADIAN ? !isWithinATurnRad(angle) : allSmall && anyAngle) {
            throw unclearUnit(angle);
        }
        if (layout.unit(Column.INCLINATION).isPresent()) {
            collector.note("Angles with no unit are read in " + (shared == Unit.RADIAN ? "radians" : "degrees")
                    + ", as the inclination is.");
        }
        return shared;
    }

    private boolean isWithinATurnRad(Column angle) {
        return count(angle, value -> Math.abs(value) > ROUNDED_TURN_RAD) == 0;
    }

    private Unit inferInclinationUnit() {
        if (2 * count(Column.INCLINATION, value -> value > Math.PI) > count(Column.INCLINATION, Double::isFinite)) {
            collector.note("The inclination has no unit, and is too large for radians: angles are read in degrees.");
            return Unit.DEGREE;
        }
        if (angles().stream()
                .filter(angle -> angle != Column.TRUE_ANOMALY || !layout.has(Column.ANOMALY))
                .anyMatch(angle -> layout.unit(angle).equals(Optional.of(Unit.DEGREE)))) {
            throw unclearUnit(Column.INCLINATION);
        }
        collector.note("The inclination has no unit: radians are assumed, for it and for other angles with none. If"
                + " they are degrees, name the column i_deg.");
        return Unit.RADIAN;
    }

    private InputException unclearUnit(Column angle) {
        Row largest = largest(angle);
        String label = angle.label();
        return collector.error(
                largest.line(),
                label + " = " + cell(largest, angle) + " could be in degrees or in radians. Name the column " + label
                        + "_deg or " + label + "_rad");
    }

    private Row largest(Column column) {
        return rows.stream()
                .max(Comparator.comparing(
                        row -> number(row, column).orElse(BigDecimal.ZERO).abs()))
                .orElse(new Row(1, List.of()));
    }

    private long count(Column column, DoublePredicate test) {
        return rows.stream().filter(row -> test.test(value(row, column))).count();
    }

    /** Not a number where the cell is damaged: that is refused with its row, and says nothing of the unit. */
    private double value(Row row, Column column) {
        return number(row, column).map(BigDecimal::doubleValue).orElse(Double.NaN);
    }
}
