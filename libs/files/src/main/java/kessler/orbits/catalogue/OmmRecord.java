package kessler.orbits.catalogue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.tables.Codes;
import kessler.orbits.tables.Field;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;
import org.orekit.propagation.analytical.tle.TLE;

/** The fields of one orbit mean-elements message, whichever of its four notations they came in. */
final class OmmRecord {
    /** No drag term or ephemeris type is this large. */
    private static final double MAX_OPTIONAL_VALUE = 100;

    private static final Map<OmmField, Field> TRAITS = new EnumMap<>(Map.of(
            OmmField.OBJECT_ID, Field.DESIGNATOR,
            OmmField.OBJECT_TYPE, Field.TYPE,
            OmmField.COUNTRY_CODE, Field.OWNER,
            OmmField.RCS_SIZE, Field.RADAR_SIZE));

    private final int line;
    private final Collector collector;
    private final Map<OmmField, Value> values = new EnumMap<>(OmmField.class);

    private @Nullable InputException fault;

    private record Value(int line, String text) {}

    OmmRecord(int line, Collector collector) {
        this.line = line;
        this.collector = collector;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** Whether this is a message with nothing filled in, as a server sends for an object that it does not have. */
    boolean isBlank() {
        return !has(OmmField.TLE_LINE1)
                && Stream.of(OmmField.OBJECT_NAME, OmmField.NORAD_CAT_ID, OmmField.EPOCH, OmmField.MEAN_MOTION)
                        .allMatch(field -> text(field).isEmpty());
    }

    int fields() {
        return values.size();
    }

    boolean has(OmmField field) {
        return values.containsKey(field);
    }

    /** Takes one field. The unit is empty unless the file states it. A fault waits until the object is known. */
    void put(OmmField field, String text, String unit, int fieldLine) {
        if (!unit.isEmpty() && !unit.equalsIgnoreCase(field.unit()) && !field.isExtra()) {
            damage(collector.error(
                    fieldLine,
                    field + " is in " + Text.quote(unit) + ". Give it "
                            + (field.unit().isEmpty() ? "with no unit" : "in " + field.unit())));
        }
        if (values.putIfAbsent(field, new Value(fieldLine, text.strip())) != null && !field.isExtra()) {
            damage(collector.error(fieldLine, field + " is given twice for one object. Keep one of the two"));
        }
    }

    /** Marks the record as one that cannot be trusted. */
    void damage(InputException cause) {
        fault = fault == null ? cause : fault;
    }

    void collect() {
        collect(() -> DebrisProperties.NONE);
    }

    void collect(Supplier<DebrisProperties> properties) {
        String name =
                has(OmmField.OBJECT_NAME) ? text(OmmField.OBJECT_NAME) : TleLines.nameOn(text(OmmField.TLE_LINE0));
        Optional<Integer> id = isTle() ? TlePair.idOn(text(OmmField.TLE_LINE1)) : id();
        collector.attempt(id, name, () -> {
            if (fault != null) {
                throw fault;
            }
            collector.add(set(collector.name(line, name)).with(traits()).with(properties.get()));
        });
    }

    private DebrisProperties traits() {
        DebrisProperties traits = DebrisProperties.NONE;
        for (Map.Entry<OmmField, Field> trait : TRAITS.entrySet()) {
            try {
                traits = traits.with(Codes.read(trait.getValue(), text(trait.getKey())));
            } catch (InputException e) {
                collector.tally("A property that cannot be read is left out", line, String.valueOf(e.getMessage()));
            }
        }
        return traits;
    }

    private boolean isTle() {
        return has(OmmField.TLE_LINE1) && !has(OmmField.MEAN_MOTION);
    }

    private ElementSet set(String name) {
        if (isTle()) {
            ElementSet set = new TlePair(collector)
                    .read(name, required(OmmField.TLE_LINE1), line, required(OmmField.TLE_LINE2), line);
            return decayed(set.id(), name).orElse(set);
        }
        required(OmmField.NORAD_CAT_ID);
        int id = id().orElseThrow(() -> refusal(OmmField.NORAD_CAT_ID, "is not an id. Give a whole number, 0 or more"));
        return decayed(id, name)
                .or(() -> unless(OmmField.CENTER_NAME, "EARTH")
                        .or(() -> unless(OmmField.MEAN_ELEMENT_THEORY, "SGP4", "SGP/SGP4", "TLE"))
                        .or(() -> unless(OmmField.REF_FRAME, "TEME"))
                        .or(() -> unless(OmmField.TIME_SYSTEM, "UTC"))
                        .map(reason -> ElementSet.unread(id, name, reason)))
                .orElseGet(() -> Sgp4Elements.of(tle(id), name, line, collector).as(revision()));
    }

    private ElementSet.Revision revision() {
        return new ElementSet.Revision(
                Epochs.ofDate(text(OmmField.CREATION_DATE)).orElse(Double.NEGATIVE_INFINITY),
                Numbers.parse(text(OmmField.ELEMENT_SET_NO))
                        .flatMap(Numbers::whole)
                        .orElse(0));
    }

    private Optional<Integer> id() {
        return ObjectIds.parse(
                text(OmmField.NORAD_CAT_ID), text(OmmField.MEAN_MOTION).contains(","));
    }

    /** It counts from the decay, or from the set's own epoch if that is later. */
    private Optional<ElementSet> decayed(int id, String name) {
        String date = text(OmmField.DECAY_DATE);
        if (!Epochs.isDate(date)) {
            if (date.chars().filter(Character::isDigit).anyMatch(digit -> digit != '0')) {
                throw refusal(OmmField.DECAY_DATE, "is not a date with its year first. Write it as in 2025-04-02");
            }
            return Optional.empty();
        }
        double decayMjd2000 = epochMjd2000(OmmField.DECAY_DATE) + 1;
        double fromMjd2000 = Epochs.isDate(text(OmmField.EPOCH))
                ? Math.max(decayMjd2000, epochMjd2000(OmmField.EPOCH))
                : decayMjd2000;
        return Optional.of(ElementSet.gone(id, name, fromMjd2000, "it decayed on " + date));
    }

    private Optional<String> unless(OmmField field, String... accepted) {
        String text = text(field);
        return text.isEmpty() || Arrays.stream(accepted).anyMatch(text::equalsIgnoreCase)
                ? Optional.empty()
                : Optional.of("its " + field + " is " + Text.quote(text) + ", not " + accepted[0]);
    }

    /** The fields that only label a TLE are left at zero. */
    private TLE tle(int id) {
        int ephemerisType = (int) orZero(OmmField.EPHEMERIS_TYPE);
        return new TLE(
                id,
                'U',
                0,
                0,
                "",
                ephemerisType,
                0,
                Sgp4Elements.dateOf(epochMjd2000(OmmField.EPOCH)),
                within(OmmField.MEAN_MOTION, 1e-3, 100) * 2 * Math.PI / Earth.DAY_S,
                orZero(OmmField.MEAN_MOTION_DOT) * 4 * Math.PI / (Earth.DAY_S * Earth.DAY_S),
                0,
                within(OmmField.ECCENTRICITY, 0, 0.9999999),
                Math.toRadians(within(OmmField.INCLINATION, 0, 180)),
                Math.toRadians(within(OmmField.ARG_OF_PERICENTER, -360, 360)),
                Math.toRadians(within(OmmField.RA_OF_ASC_NODE, -360, 360)),
                Math.toRadians(within(OmmField.MEAN_ANOMALY, -360, 360)),
                0,
                orZero(OmmField.BSTAR),
                Sgp4Elements.CLOCK);
    }

    private double orZero(OmmField field) {
        return Numbers.parse(text(field))
                .map(BigDecimal::doubleValue)
                .filter(value -> Math.abs(value) < MAX_OPTIONAL_VALUE)
                .orElse(0.0);
    }

    private double epochMjd2000(OmmField field) {
        String text = required(field);
        if (!Epochs.isDate(text)) {
            throw refusal(
                    field,
                    "is not a date with its year first. Write it as in 2025-04-02T14:17:36.414;"
                            + " a spreadsheet may have changed it");
        }
        try {
            return Epochs.parse(text);
        } catch (InputException e) {
            throw collector.error(lineOf(field), String.valueOf(e.getMessage()));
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
        return Numbers.parse(required(field))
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
