package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.input.EpochCell;
import kessler.orbits.input.Heading;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.input.Table;
import kessler.orbits.input.Table.Row;
import kessler.orbits.input.Unit;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.orekit.orbits.KeplerianAnomalyUtility;

/** Turns the rows of an element table into debris. */
final class ElementRows {
    private static final double MAX_ANGLE_RAD = 1e7;

    private final Layout layout;
    private final List<Row> rows;
    private final Collector collector;
    private final ElementUnits units;
    private final PropertyCells properties;
    private final Map<Integer, Elements> seen = new HashMap<>();

    /** Whether the column of ids holds international designators, which can only be names. */
    private final boolean designated;

    private boolean epochNoted;

    ElementRows(Layout layout, Table body, Collector collector) {
        this.layout = layout;
        this.rows = body.rows();
        this.collector = collector;
        collector.requireRoom(rows.size());
        units = new ElementUnits(layout, rows, collector);
        properties = new PropertyCells(
                layout.headings().stream().map(Heading::text).toList(),
                rows,
                Stream.of(Column.AXIS, Column.ECCENTRICITY, Column.INCLINATION)
                        .map(layout::position)
                        .toList(),
                collector);
        designated = layout.has(Column.ID)
                && rows.stream().anyMatch(row -> ObjectIds.isDesignator(cell(row, Column.ID)))
                && rows.stream().allMatch(row -> writtenId(row).isEmpty());
    }

    void collect() {
        boolean numbered = designated || !layout.has(Column.ID);
        if (numbered) {
            collector.markNumbered();
        }
        if (designated) {
            collector.note("The ids are international designators: they are kept in the names, and the objects are"
                    + " numbered from 0, in the order of the file.");
        }
        collector
                .options()
                .epochMjd2000()
                .ifPresent(epochMjd2000 -> collector.note(
                        layout.has(Column.EPOCH)
                                ? "The table has its own epochs: the one given for all rows is not used."
                                : "Every row has the epoch given, " + Epochs.toUtc(epochMjd2000) + "."));
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Optional<Integer> id = numbered ? Optional.of(index) : writtenId(row);
            collector.attempt(id, name(row), () -> add(row, id.orElseThrow(() -> badId(row))));
        }
    }

    /** In a table, two different orbits under one id can only be a mistake. */
    private void add(Row row, int id) {
        Debris debris = new Debris(id, collector.name(row.line(), name(row)), elements(row));
        Elements earlier = seen.putIfAbsent(id, debris.elements());
        if (earlier != null && !earlier.equals(debris.elements())) {
            throw collector.error(
                    row.line(), "debris " + id + " is given twice, with different elements. Keep one of the two");
        }
        if (layout.has(Column.ID) && ObjectIds.isAlpha5(cell(row, Column.ID))) {
            collector.tally("An id is read as an Alpha-5 number", row.line(), cell(row, Column.ID) + " as " + id);
        }
        collector.add(ElementSet.of(debris, properties.read(row)));
    }

    private String name(Row row) {
        String name = layout.has(Column.NAME) ? Text.withoutFormulaGuard(cell(row, Column.NAME)) : "";
        String designator = designated ? cell(row, Column.ID) : "";
        return name.isEmpty() || designator.isEmpty() ? name + designator : name + " (" + designator + ")";
    }

    private Optional<Integer> writtenId(Row row) {
        return ObjectIds.parse(cell(row, Column.ID), units.hasDecimalComma());
    }

    private InputException badId(Row row) {
        return Numbers.isNumber(cell(row, Column.ID))
                ? refusal(row, Column.ID, "is not an id. Give a whole number from 0 to 2147483647")
                : notANumber(row, Column.ID);
    }

    private Elements elements(Row row) {
        double axisM = standard(row, Column.AXIS);
        double eccentricity = number(row, Column.ECCENTRICITY).doubleValue();
        double inclinationRad = standard(row, Column.INCLINATION);
        if (axisM <= Earth.RADIUS_M) {
            boolean likeKm = units.of(Column.AXIS) == Unit.METRE && axisM * 1000 > Earth.RADIUS_M;
            throw refusal(
                    row,
                    Column.AXIS,
                    "is inside the Earth. "
                            + (likeKm ? "If it is in km, name the column a_km" : "Give the axis, not the altitude"));
        }
        if (axisM > ElementUnits.MAX_AXIS_M) {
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
                layout.has(Column.ANOMALY)
                        ? angleRad(row, Column.ANOMALY)
                        : KeplerianAnomalyUtility.ellipticTrueToMean(eccentricity, angleRad(row, Column.TRUE_ANOMALY)));
    }

    private double angleRad(Row row, Column angle) {
        double angleRad = standard(row, angle);
        if (Math.abs(angleRad) > MAX_ANGLE_RAD) {
            throw refusal(row, angle, "is too large for an angle. Check that its decimal mark was not lost");
        }
        return angleRad;
    }

    private double epochMjd2000(Row row) {
        if (!layout.has(Column.EPOCH)) {
            return collector.options().epochMjd2000().orElseThrow();
        }
        String cell = cell(row, Column.EPOCH);
        try {
            double epochMjd2000 = EpochCell.toMjd2000(cell, layout.unit(Column.EPOCH), units.hasDecimalComma());
            if (!epochNoted && layout.unit(Column.EPOCH).isEmpty()) {
                Optional<String> note = EpochCell.noteOn(cell, Column.EPOCH.label(), units.hasDecimalComma());
                note.ifPresent(collector::note);
                epochNoted = note.isPresent();
            }
            return epochMjd2000;
        } catch (InputException e) {
            throw collector.error(row.line(), String.valueOf(e.getMessage()));
        }
    }

    private double standard(Row row, Column column) {
        return units.of(column).toStandard(number(row, column));
    }

    private BigDecimal number(Row row, Column column) {
        return units.number(row, column).orElseThrow(() -> notANumber(row, column));
    }

    private InputException notANumber(Row row, Column column) {
        String cell = cell(row, column);
        return collector.error(
                row.line(),
                column.label()
                        + (cell.isEmpty() ? " is missing" : " = " + Text.quote(cell) + " is not a number")
                        + ". Give one, or delete the row");
    }

    private String cell(Row row, Column column) {
        return units.cell(row, column);
    }

    private InputException refusal(Row row, Column column, String cause) {
        return collector.error(row.line(), column.label() + " = " + cell(row, column) + " " + cause);
    }
}
