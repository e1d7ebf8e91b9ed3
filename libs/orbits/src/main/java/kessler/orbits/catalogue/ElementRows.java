package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.InputException;
import kessler.orbits.spi.input.EpochCell;
import kessler.orbits.spi.input.Table.Row;
import kessler.orbits.spi.input.Unit;
import kessler.orbits.spi.text.Numbers;
import kessler.orbits.spi.text.Text;

/** Turns the rows of an element table into debris. A unit that no heading states is inferred only beyond doubt. */
final class ElementRows {
    private static final double MAX_AXIS_M = 1e9;
    private static final double MAX_ANGLE_RAD = 1e7;
    private static final double ROUNDED_TURN_RAD = 6.3;

    private final Layout layout;
    private final List<Row> rows;
    private final Collector collector;
    private final boolean decimalComma;
    private final Map<Column, Unit> units = new EnumMap<>(Column.class);

    ElementRows(Layout layout, List<Row> rows, Collector collector) {
        this.layout = layout;
        this.rows = rows;
        this.collector = collector;
        this.decimalComma = rows.stream()
                .anyMatch(row -> cell(row, Column.ECCENTRICITY).contains(",")
                        || cell(row, Column.INCLINATION).contains(","));
    }

    void collect() {
        collector.requireCount(rows.size());
        units.put(Column.AXIS, layout.unit(Column.AXIS).orElseGet(this::inferAxisUnit));
        for (Column angle : Column.ANGLES) {
            units.put(angle, layout.unit(angle).orElseGet(() -> inferAngleUnit(angle)));
        }
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            String name = layout.has(Column.NAME) ? Text.withoutFormulaGuard(cell(row, Column.NAME)) : "";
            int id = layout.has(Column.ID) ? id(row) : index;
            collector.addUnique(row.line(), new Debris(id, collector.name(row.line(), name), elements(row)));
        }
    }

    private Unit inferAxisUnit() {
        if (count(Column.AXIS, axis -> axis * 1000 > MAX_AXIS_M) > 0) {
            return Unit.METRE;
        }
        collector.note("The semi-major axis has no unit, and is too small for metres: it is read in km.");
        return Unit.KILOMETRE;
    }

    /** An angle with no unit shares that of the inclination, unless its own values speak against it. */
    private Unit inferAngleUnit(Column angle) {
        if (angle == Column.INCLINATION) {
            return inferInclinationUnit();
        }
        Unit shared = unit(Column.INCLINATION);
        long overATurn = count(angle, value -> Math.abs(value) > ROUNDED_TURN_RAD);
        boolean allSmall = Column.ANGLES.stream()
                .filter(other ->
                        other != Column.INCLINATION && layout.unit(other).isEmpty())
                .allMatch(other -> count(other, value -> Math.abs(value) > ROUNDED_TURN_RAD) == 0);
        boolean anyAngle = count(angle, value -> value != 0) > 0;
        if (shared == Unit.RADIAN ? overATurn > 0 : allSmall && anyAngle) {
            throw unclearUnit(angle);
        }
        return shared;
    }

    private Unit inferInclinationUnit() {
        if (2 * count(Column.INCLINATION, value -> value > Math.PI) > rows.size()) {
            collector.note("The inclination has no unit, and is too large for radians: angles are read in degrees.");
            return Unit.DEGREE;
        }
        if (Column.ANGLES.stream().anyMatch(angle -> layout.unit(angle).equals(Optional.of(Unit.DEGREE)))) {
            throw unclearUnit(Column.INCLINATION);
        }
        return Unit.RADIAN;
    }

    private InputException unclearUnit(Column angle) {
        Row largest = rows.stream()
                .max((one, other) ->
                        number(one, angle).abs().compareTo(number(other, angle).abs()))
                .orElse(new Row(1, List.of()));
        String label = angle.label();
        return collector.error(
                largest.line(),
                label + " = " + cell(largest, angle) + " could be in degrees or in radians. Name the column " + label
                        + "_deg or " + label + "_rad");
    }

    private int id(Row row) {
        return Numbers.whole(number(row, Column.ID))
                .filter(id -> id >= 0)
                .orElseThrow(() -> refusal(row, Column.ID, "is not an id. Give a whole number from 0 to 2147483647"));
    }

    private Elements elements(Row row) {
        double axisM = standard(row, Column.AXIS);
        double eccentricity = number(row, Column.ECCENTRICITY).doubleValue();
        double inclinationRad = standard(row, Column.INCLINATION);
        if (axisM <= Earth.RADIUS_M) {
            boolean likeKm = unit(Column.AXIS) == Unit.METRE && axisM * 1000 > Earth.RADIUS_M;
            throw refusal(
                    row,
                    Column.AXIS,
                    "is inside the Earth. "
                            + (likeKm ? "If it is in km, name the column a_km" : "Give the axis, not the altitude"));
        }
        if (axisM > MAX_AXIS_M) {
            throw refusal(row, Column.AXIS, "is too far out for an Earth orbit. If it is in m, name the column a_m");
        }
        if (eccentricity < 0 || eccentricity >= 1) {
            throw refusal(row, Column.ECCENTRICITY, "is not that of a closed orbit. Give a value from 0 to below 1");
        }
        if (inclinationRad < 0 || inclinationRad > Math.PI) {
            throw refusal(
                    row,
                    Column.INCLINATION,
                    "is not from 0 to 180 degrees. If it is in degrees, name the column i_deg");
        }
        return new Elements(
                epochMjd2000(row),
                axisM,
                eccentricity,
                inclinationRad,
                angleRad(row, Column.NODE),
                angleRad(row, Column.PERICENTRE),
                angleRad(row, Column.ANOMALY));
    }

    private double angleRad(Row row, Column angle) {
        double angleRad = standard(row, angle);
        if (Math.abs(angleRad) > MAX_ANGLE_RAD) {
            throw refusal(row, angle, "is too large for an angle. Check that its decimal mark was not lost");
        }
        return angleRad;
    }

    private double epochMjd2000(Row row) {
        try {
            return EpochCell.toMjd2000(cell(row, Column.EPOCH), layout.unit(Column.EPOCH), decimalComma);
        } catch (InputException e) {
            throw collector.error(row.line(), String.valueOf(e.getMessage()));
        }
    }

    private long count(Column column, DoublePredicate test) {
        return rows.stream()
                .filter(row -> test.test(number(row, column).doubleValue()))
                .count();
    }

    private double standard(Row row, Column column) {
        return unit(column).toStandard(number(row, column));
    }

    private Unit unit(Column column) {
        return Objects.requireNonNull(units.get(column));
    }

    /** Only ids and axes reach the thousands, so any mark in another number is its decimal mark. */
    private BigDecimal number(Row row, Column column) {
        String cell = cell(row, column);
        boolean large = column == Column.ID || column == Column.AXIS;
        return (large ? Numbers.parseGrouped(cell, decimalComma) : Numbers.parse(cell))
                .orElseThrow(() -> collector.error(
                        row.line(),
                        column.label()
                                + (cell.isEmpty() ? " is missing" : " = " + Text.quote(cell) + " is not a number")
                                + ". Give one, or delete the row"));
    }

    private String cell(Row row, Column column) {
        return row.cell(layout.position(column));
    }

    private InputException refusal(Row row, Column column, String cause) {
        return collector.error(row.line(), column.label() + " = " + cell(row, column) + " " + cause);
    }
}
