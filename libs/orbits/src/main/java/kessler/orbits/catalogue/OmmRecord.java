package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.spi.text.Numbers;
import kessler.orbits.spi.text.Text;
import org.orekit.propagation.analytical.tle.TLE;

/** The fields of one orbit mean-elements message, whichever of its four notations they came in. */
final class OmmRecord {
    private final int line;
    private final Collector collector;
    private final Map<OmmField, Value> values = new EnumMap<>(OmmField.class);

    private record Value(int line, String text) {}

    OmmRecord(int line, Collector collector) {
        this.line = line;
        this.collector = collector;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean has(OmmField field) {
        return values.containsKey(field);
    }

    /** Takes one field. The unit is empty unless the file states it. */
    void put(OmmField field, String text, String unit, int fieldLine) {
        if (!unit.isEmpty() && !unit.equalsIgnoreCase(field.unit())) {
            throw collector.error(
                    fieldLine,
                    field + " is in " + Text.quote(unit) + ". Give it "
                            + (field.unit().isEmpty() ? "with no unit" : "in " + field.unit()));
        }
        if (values.put(field, new Value(fieldLine, text.strip())) != null) {
            throw collector.error(fieldLine, field + " is given twice for one object. Keep one of the two");
        }
    }

    void collect() {
        int id = Numbers.whole(number(OmmField.NORAD_CAT_ID))
                .filter(number -> number >= 0)
                .orElseThrow(() -> refusal(OmmField.NORAD_CAT_ID, "is not an id. Give a whole number, 0 or more"));
        String name = collector.name(line, text(OmmField.OBJECT_NAME));
        reasonToSetAside()
                .ifPresentOrElse(
                        reason -> collector.setAside(new SetAside(id, name, reason)),
                        () -> MeanElements.collect(tle(id), name, line, collector));
    }

    private Optional<String> reasonToSetAside() {
        if (Epochs.isDate(text(OmmField.DECAY_DATE))) {
            return Optional.of("it decayed on " + text(OmmField.DECAY_DATE));
        }
        return unless(OmmField.CENTER_NAME, "EARTH")
                .or(() -> unless(OmmField.MEAN_ELEMENT_THEORY, "SGP4", "SGP/SGP4", "TLE"))
                .or(() -> unless(OmmField.REF_FRAME, "TEME"))
                .or(() -> unless(OmmField.TIME_SYSTEM, "UTC"));
    }

    private Optional<String> unless(OmmField field, String... accepted) {
        String text = text(field);
        return text.isEmpty() || Arrays.stream(accepted).anyMatch(text::equalsIgnoreCase)
                ? Optional.empty()
                : Optional.of("its " + field + " is " + Text.quote(text) + ", not " + accepted[0]);
    }

    /** Drag and the fields that only label a TLE are left at zero: the debris' model has no use for them. */
    private TLE tle(int id) {
        int ephemerisType = text(OmmField.EPHEMERIS_TYPE).isEmpty()
                ? TLE.DEFAULT
                : (int) number(OmmField.EPHEMERIS_TYPE).doubleValue();
        return new TLE(
                id,
                'U',
                0,
                0,
                "",
                ephemerisType,
                0,
                MeanElements.dateOf(epochMjd2000()),
                within(OmmField.MEAN_MOTION, 1e-3, 100) * 2 * Math.PI / Earth.DAY_S,
                0,
                0,
                within(OmmField.ECCENTRICITY, 0, 0.9999999),
                Math.toRadians(within(OmmField.INCLINATION, 0, 180)),
                Math.toRadians(within(OmmField.ARG_OF_PERICENTER, -360, 360)),
                Math.toRadians(within(OmmField.RA_OF_ASC_NODE, -360, 360)),
                Math.toRadians(within(OmmField.MEAN_ANOMALY, -360, 360)),
                0,
                0,
                MeanElements.CLOCK);
    }

    private double epochMjd2000() {
        String text = required(OmmField.EPOCH);
        if (!Epochs.isDate(text)) {
            throw refusal(
                    OmmField.EPOCH,
                    "is not a date with its year first. Write it as in 2025-04-02T14:17:36.414;"
                            + " a spreadsheet may have changed it");
        }
        try {
            return Epochs.parse(text);
        } catch (InputException e) {
            throw collector.error(lineOf(OmmField.EPOCH), String.valueOf(e.getMessage()));
        }
    }

    private double within(OmmField field, double least, double most) {
        double value = number(field).doubleValue();
        if (value < least || value > most) {
            throw refusal(
                    field,
                    ("is out of range. Give a value from " + Numbers.exact(least) + " to " + Numbers.exact(most) + " "
                                    + field.unit())
                            .strip());
        }
        return value;
    }

    private BigDecimal number(OmmField field) {
        String text = required(field);
        if (field == OmmField.NORAD_CAT_ID && text.matches("[A-HJ-NP-Z]\\d{4}")) {
            return BigDecimal.valueOf(TLE.parseSatelliteNumber(text));
        }
        boolean decimalComma = text(OmmField.MEAN_MOTION).contains(",");
        return (field == OmmField.NORAD_CAT_ID ? Numbers.parseGrouped(text, decimalComma) : Numbers.parse(text))
                .orElseThrow(() -> refusal(field, "is not a number. Give one, or delete the object"));
    }

    private String required(OmmField field) {
        if (text(field).isEmpty()) {
            throw collector.error(
                    lineOf(field),
                    "this object has no " + field + ". An OMM needs NORAD_CAT_ID, EPOCH and"
                            + " the six SGP4 elements; if a server sent an error in its place, download the file again");
        }
        return text(field);
    }

    private String text(OmmField field) {
        return values.getOrDefault(field, new Value(line, "")).text();
    }

    private int lineOf(OmmField field) {
        return values.getOrDefault(field, new Value(line, "")).line();
    }

    private InputException refusal(OmmField field, String cause) {
        return collector.error(lineOf(field), field + " = " + Text.quote(text(field)) + " " + cause);
    }
}
