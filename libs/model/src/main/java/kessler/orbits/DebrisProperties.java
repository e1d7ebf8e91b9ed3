package kessler.orbits;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import kessler.orbits.text.Text;

/** What is known of an object beside its elements. Any of it may be missing. Immutable. */
@SuppressWarnings("EnumOrdinal") // Ordinals only index the arrays in memory. Labels are what is stored and sent.
public final class DebrisProperties {
    /** Those of an object of which only the elements are known. */
    public static final DebrisProperties NONE = new DebrisProperties(new double[0], new String[0]);

    /** The quantities that no table gave. */
    public static final Set<Quantity> ASSUMED = Set.of(Quantity.ASSUMED_MASS_KG, Quantity.ASSUMED_AREA_M2);

    private static final List<Quantity> QUANTITIES = List.of(Quantity.values());
    private static final List<Trait> TRAITS = List.of(Trait.values());
    private static final int MAX_TRAIT_LENGTH = 100;

    /** A property that is a number. Its label names it in a catalogue's CSV, in messages between services and in the hash. */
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
        EARLIER_AXIS_M("earlier_axis_m", 6e6, 1e9, "from 6,000,000 to 1,000,000,000"),
        /** The expected casualties of an uncontrolled re-entry. */
        CASUALTY_RISK("casualty_risk", 0, 1, "from 0 to 1"),
        ASSUMED_MASS_KG("assumed_mass_kg", Double.MIN_NORMAL, 1e7, "above 0 and up to 10,000,000"),
        ASSUMED_AREA_M2("assumed_area_m2", Double.MIN_NORMAL, 1e6, "above 0 and up to 1,000,000");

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

    /** A property that is a word. */
    public enum Trait {
        TYPE,
        STATUS,
        OWNER,
        /** The international (COSPAR) designator, as 1998-067A. */
        DESIGNATOR,
        /** Space-Track's class of radar cross-section: small, medium or large. */
        RADAR_SIZE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** By ordinal, up to the last that is known, with NaN for the unknown: a service holds half a million of these. */
    private final double[] values;

    /** Likewise, with an empty word for the unknown. */
    private final String[] words;

    private DebrisProperties(double[] values, String[] words) {
        this.values = values;
        this.words = words;
    }

    /**
     * The inverse of {@link #asMap}.
     *
     * @throws InputException if a label is unknown or a value is out of range
     */
    public static DebrisProperties of(Map<String, Double> byLabel) {
        return of(byLabel, Map.of());
    }

    /** The inverse of {@link #asMap} and {@link #traits}. */
    public static DebrisProperties of(Map<String, Double> quantities, Map<String, String> traits) {
        DebrisProperties properties = NONE;
        for (Map.Entry<String, Double> entry : quantities.entrySet()) {
            properties = properties.with(labelled(entry.getKey(), QUANTITIES, Quantity::label), entry.getValue());
        }
        for (Map.Entry<String, String> entry : traits.entrySet()) {
            properties = properties.with(labelled(entry.getKey(), TRAITS, Trait::label), entry.getValue());
        }
        return properties;
    }

    private static <K> K labelled(String label, List<K> keys, Function<K, String> labels) {
        return keys.stream()
                .filter(key -> labels.apply(key).equals(label))
                .findAny()
                .orElseThrow(() -> new InputException(Text.quote(label) + " is not one of "
                        + keys.stream().map(labels).toList() + ". Check its spelling"));
    }

    /** The mass that a table gives. */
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

    public OptionalDouble casualtyRisk() {
        return get(Quantity.CASUALTY_RISK);
    }

    /** The mass that was worked out for an object of which no table gives one. */
    public OptionalDouble assumedMassKg() {
        return get(Quantity.ASSUMED_MASS_KG);
    }

    public OptionalDouble assumedAreaM2() {
        return get(Quantity.ASSUMED_AREA_M2);
    }

    /** The given mass, or else the assumed one. */
    public OptionalDouble likelyMassKg() {
        return massKg().isPresent() ? massKg() : assumedMassKg();
    }

    public OptionalDouble likelyAreaM2() {
        return areaM2().isPresent() ? areaM2() : assumedAreaM2();
    }

    /** The type that a table gives. {@link Debris#type} also reads the name. */
    public ObjectType type() {
        return get(Trait.TYPE)
                .map(word -> ObjectType.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(ObjectType.UNKNOWN);
    }

    /** The status that a table gives. It is never guessed, not even for a stage. */
    public Status status() {
        return get(Trait.STATUS)
                .map(word -> Status.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Status.UNKNOWN);
    }

    public Optional<String> owner() {
        return get(Trait.OWNER);
    }

    public Optional<String> designator() {
        return get(Trait.DESIGNATOR);
    }

    public OptionalDouble get(Quantity key) {
        int at = key.ordinal();
        return at >= values.length || Double.isNaN(values[at]) ? OptionalDouble.empty() : OptionalDouble.of(values[at]);
    }

    public Optional<String> get(Trait key) {
        int at = key.ordinal();
        return at >= words.length || words[at].isEmpty() ? Optional.empty() : Optional.of(words[at]);
    }

    /** These properties with one set, or an {@link InputException} if the value is out of range. */
    public DebrisProperties with(Quantity key, double value) {
        if (!(value >= key.least && value <= key.most)) {
            throw new InputException(key.label + " = " + value + " is out of range. Give a value " + key.range);
        }
        double[] changed = Arrays.copyOf(values, Math.max(values.length, key.ordinal() + 1));
        Arrays.fill(changed, values.length, changed.length, Double.NaN);
        // Adding zero turns -0 into 0, which not every format tells apart.
        changed[key.ordinal()] = value + 0.0;
        return new DebrisProperties(changed, words);
    }

    /** These properties with one set. An empty word, or an unknown type or status, changes nothing. */
    public DebrisProperties with(Trait key, String word) {
        String kept = Text.printable(word).strip();
        if (kept.length() > MAX_TRAIT_LENGTH) {
            throw new InputException(key.label() + " = " + Text.quote(kept) + " is over " + MAX_TRAIT_LENGTH
                    + " characters. Shorten it");
        }
        if (kept.isEmpty() || kept.equals("unknown")) {
            return this;
        }
        if (key == Trait.TYPE || key == Trait.STATUS) {
            List<Enum<?>> known = List.<Enum<?>>of(key == Trait.TYPE ? ObjectType.values() : Status.values());
            labelled(kept, known, Text::word);
        }
        String[] changed = Arrays.copyOf(words, Math.max(words.length, key.ordinal() + 1));
        Arrays.fill(changed, words.length, changed.length, "");
        changed[key.ordinal()] = key == Trait.DESIGNATOR ? kept : kept.intern();
        return new DebrisProperties(values, changed);
    }

    public DebrisProperties with(ObjectType type) {
        return with(Trait.TYPE, Text.word(type));
    }

    public DebrisProperties with(Status status) {
        return with(Trait.STATUS, Text.word(status));
    }

    /** These properties and the other's, which count where both have one. */
    public DebrisProperties with(DebrisProperties other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        double[] numbers = new double[Math.max(values.length, other.values.length)];
        Arrays.setAll(
                numbers,
                at -> other.get(QUANTITIES.get(at))
                        .orElse(get(QUANTITIES.get(at)).orElse(Double.NaN)));
        String[] traits = new String[Math.max(words.length, other.words.length)];
        Arrays.setAll(
                traits,
                at -> other.get(TRAITS.get(at)).orElse(get(TRAITS.get(at)).orElse("")));
        return new DebrisProperties(numbers, traits);
    }

    /** What holds for the object whichever of its element sets is used. */
    public DebrisProperties withoutTracking() {
        return without(EnumSet.range(Quantity.SGP4_AXIS_M, Quantity.EARLIER_AXIS_M));
    }

    public DebrisProperties without(Set<Quantity> keys) {
        DebrisProperties kept = new DebrisProperties(NONE.values, words);
        for (Quantity key : QUANTITIES) {
            if (!keys.contains(key) && get(key).isPresent()) {
                kept = kept.with(key, values[key.ordinal()]);
            }
        }
        return kept;
    }

    public boolean isEmpty() {
        return values.length == 0 && words.length == 0;
    }

    /** The quantities that are known, by label, in the order of the keys. */
    public Map<String, Double> asMap() {
        Map<String, Double> byLabel = new LinkedHashMap<>();
        QUANTITIES.forEach(key -> get(key).ifPresent(value -> byLabel.put(key.label, value)));
        return Collections.unmodifiableMap(byLabel);
    }

    /** The traits that are known, likewise. */
    public Map<String, String> traits() {
        Map<String, String> byLabel = new LinkedHashMap<>();
        TRAITS.forEach(key -> get(key).ifPresent(word -> byLabel.put(key.label(), word)));
        return Collections.unmodifiableMap(byLabel);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof DebrisProperties properties
                && Arrays.equals(values, properties.values)
                && Arrays.equals(words, properties.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(values) + Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return asMap() + (words.length == 0 ? "" : " " + traits());
    }
}
