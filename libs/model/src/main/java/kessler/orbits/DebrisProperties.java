package kessler.orbits;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import kessler.orbits.text.Text;

/** What is known of an object beside its elements. Any of it may be missing. Immutable. */
public final class DebrisProperties {
    /** Those of an object of which only the elements are known. */
    public static final DebrisProperties NONE = new DebrisProperties(new EnumMap<>(Quantity.class));

    /** One property. Its label names it in a catalogue's CSV, in messages between services and in the hash. */
    public enum Quantity {
        MASS_KG("mass_kg", Double.MIN_NORMAL, 1e7, "above 0 and up to 10,000,000"),
        /** The mean cross-section. */
        AREA_M2("area_m2", Double.MIN_NORMAL, 1e6, "above 0 and up to 1,000,000"),
        /** What it costs to leave the object in orbit. */
        VALUE_MEUR("value_meur", 0, 1e9, "from 0 to 1,000,000,000"),
        /** How long a servicer must stay at the object. */
        STAY_DAYS("stay_days", 0, 10_000, "from 0 to 10,000"),
        /** SGP4's own mean semi-major axis. That of the elements is stretched to give SGP4's node rate. */
        SGP4_AXIS_M("sgp4_axis_m", 6e6, 1e9, "from 6,000,000 to 1,000,000,000"),
        /** How fast the semi-major axis was seen to fall at the epoch of the elements. */
        DECAY_M_PER_DAY("decay_m_per_day", -1e9, 1e9, "up to 1,000,000,000 in size"),
        /** The epoch of an earlier element set, which calibrates drag. */
        EARLIER_EPOCH_MJD2000("earlier_epoch_mjd2000", Epochs.FIRST_MJD2000, Epochs.LAST_MJD2000, "from 1957 to 2200"),
        /** The mean semi-major axis of that set. */
        EARLIER_AXIS_M("earlier_axis_m", 6e6, 1e9, "from 6,000,000 to 1,000,000,000");

        private final String label;
        private final double least;
        private final double most;
        private final String range;

        Quantity(String label, double least, double most, String range) {
            this.label = label;
            this.least = least;
            this.most = most;
            this.range = range;
        }

        public String label() {
            return label;
        }
    }

    private final EnumMap<Quantity, Double> values;

    private DebrisProperties(EnumMap<Quantity, Double> values) {
        this.values = values;
    }

    /**
     * The inverse of {@link #asMap}.
     *
     * @throws InputException if a label is unknown or a value is out of range
     */
    public static DebrisProperties of(Map<String, Double> byLabel) {
        DebrisProperties properties = NONE;
        for (Map.Entry<String, Double> entry : byLabel.entrySet()) {
            Quantity key = Arrays.stream(Quantity.values())
                    .filter(known -> known.label.equals(entry.getKey()))
                    .findAny()
                    .orElseThrow(() -> new InputException(
                            Text.quote(entry.getKey()) + " is not a property of an object. Check its spelling"));
            properties = properties.with(key, entry.getValue());
        }
        return properties;
    }

    public OptionalDouble massKg() {
        return get(Quantity.MASS_KG);
    }

    public OptionalDouble areaM2() {
        return get(Quantity.AREA_M2);
    }

    public OptionalDouble valueMeur() {
        return get(Quantity.VALUE_MEUR);
    }

    public OptionalDouble stayDays() {
        return get(Quantity.STAY_DAYS);
    }

    public OptionalDouble get(Quantity key) {
        Double value = values.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** These properties with one set, or an {@link InputException} if the value is out of range. */
    public DebrisProperties with(Quantity key, double value) {
        if (!(value >= key.least && value <= key.most)) {
            throw new InputException(key.label + " = " + value + " is out of range. Give a value " + key.range);
        }
        EnumMap<Quantity, Double> changed = values.clone();
        // Adding zero turns -0 into 0, which not every format tells apart.
        changed.put(key, value + 0.0);
        return new DebrisProperties(changed);
    }

    /** These properties and the other's, which count where both have one. */
    public DebrisProperties with(DebrisProperties other) {
        EnumMap<Quantity, Double> changed = values.clone();
        changed.putAll(other.values);
        return new DebrisProperties(changed);
    }

    /** The mass, area, value and stay alone: what holds for the object whichever of its element sets is used. */
    public DebrisProperties withoutTracking() {
        EnumMap<Quantity, Double> kept = values.clone();
        kept.keySet().retainAll(EnumSet.range(Quantity.MASS_KG, Quantity.STAY_DAYS));
        return new DebrisProperties(kept);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** The properties that are known, by label, in the order of the keys. */
    public Map<String, Double> asMap() {
        Map<String, Double> byLabel = new LinkedHashMap<>();
        values.forEach((key, value) -> byLabel.put(key.label, value));
        return Collections.unmodifiableMap(byLabel);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DebrisProperties properties && values.equals(properties.values);
    }

    @Override
    public int hashCode() {
        return asMap().hashCode();
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
