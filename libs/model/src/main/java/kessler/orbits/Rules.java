package kessler.orbits;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import kessler.orbits.RuleKey.Preset;
import org.jspecify.annotations.Nullable;

/**
 * The vehicle, the calendar, the costs and the limits that a campaign must keep. Immutable. {@link RuleKey} lists every
 * key; those of GTOC9 have accessors of their own too.
 */
public final class Rules {
    /** GTOC9 as it was flown, at the highest base cost. */
    public static final Rules KESSLER = of(Preset.KESSLER);

    /** The simpler problem of the GTOC9 paper: no deep-space manoeuvres, and only launches cost. */
    public static final Rules DRY_RUN = KESSLER.toBuilder()
            .alphaMeurPerKg2(0)
            .dryMassKg(1000)
            .maxPropellantKg(2000)
            .ispS(492)
            .maxDsmPerLeg(0)
            .windowEndMjd2000(27119)
            .build();

    /** A real servicer with a chemical engine. It has no window until {@link #datedFor} gives it one. */
    public static final Rules CHEMICAL = of(Preset.CHEMICAL);

    /** The same, with an electric engine. */
    public static final Rules ELECTRIC = of(Preset.ELECTRIC);

    private static final double USUAL_WINDOW_DAYS = 8 * 365.25;
    private static final double USUAL_VALUE_MEUR = 60;

    private final @Nullable Object[] values;

    private Rules(@Nullable Object[] values) {
        this.values = values.clone();
    }

    private static Rules of(Preset preset) {
        return new Rules(RuleKey.all().stream()
                .map(key -> key.valueIn(preset).orElse(null))
                .toArray());
    }

    /** The preset for a catalogue whose user names none: real objects get real physics. */
    public static Rules usualFor(Catalogue catalogue) {
        return catalogue.hasRealObjects() ? CHEMICAL : KESSLER;
    }

    public Builder toBuilder() {
        return new Builder(values);
    }

    /** The key's value, if these rules have one. */
    @SuppressWarnings("unchecked") // The builder stores only a T under a RuleKey<T>.
    public <T> Optional<T> find(RuleKey<T> key) {
        return Optional.ofNullable((T) values[key.index]);
    }

    /** The value of a key that these rules must have. */
    @SuppressWarnings("unchecked")
    public <T> T get(RuleKey<T> key) {
        Object value = values[key.index];
        if (value == null) {
            throw new InputException(key + " has no value in these rules. Give it one");
        }
        return (T) value;
    }

    public boolean isEarth() {
        return get(RuleKey.MODEL) == Model.EARTH;
    }

    public boolean isElectric() {
        return find(RuleKey.THRUST_N).isPresent();
    }

    public boolean tows() {
        return find(RuleKey.REMOVAL).equals(Optional.of(Removal.TOW));
    }

    /** Whether each object must be shown to come down. GTOC9 does not ask for that. */
    public boolean checksDescent() {
        return find(RuleKey.DESCENT).equals(Optional.of(Descent.CHECKED));
    }

    /** Whether both ends of the window are set. */
    public boolean isDated() {
        return find(RuleKey.WINDOW_START).isPresent()
                && find(RuleKey.WINDOW_END).isPresent();
    }

    /**
     * These rules with a window. One that has no start opens on the day after the catalogue's newest epoch, or when the
     * first servicer in orbit is free. One that has no end lasts eight years, or until the calendar ends.
     */
    public Rules datedFor(Catalogue catalogue) {
        return isDated()
                ? this
                : datedFrom(catalogue.debris().stream()
                        .mapToDouble(debris -> debris.elements().epochMjd2000())
                        .max()
                        .orElse(0));
    }

    /** The same, with this epoch for the catalogue's. */
    public Rules datedFrom(double epochMjd2000) {
        double startMjd2000 = find(RuleKey.WINDOW_START)
                .orElseGet(() -> get(RuleKey.IN_ORBIT).stream()
                        .mapToDouble(Servicer::dateMjd2000)
                        .reduce(Math.ceil(epochMjd2000), Math::min));
        if (find(RuleKey.WINDOW_START).isEmpty()
                && find(RuleKey.WINDOW_END)
                        .filter(end -> end <= startMjd2000 + minStayDays())
                        .isPresent()) {
            throw new InputException("window_end is " + Epochs.toDate(windowEndMjd2000())
                    + ", and with no window_start the window opens after the catalogue's epoch, on "
                    + Epochs.toDate(startMjd2000) + ". Move window_end later, or give window_start");
        }
        return toBuilder()
                .windowStartMjd2000(startMjd2000)
                .windowEndMjd2000(find(RuleKey.WINDOW_END)
                        .orElse(Math.min(startMjd2000 + USUAL_WINDOW_DAYS, Epochs.LAST_MJD2000)))
                .build();
    }

    public double dryMassKg() {
        return get(RuleKey.DRY_MASS_KG);
    }

    public double maxPropellantKg() {
        return get(RuleKey.MAX_PROPELLANT_KG);
    }

    public double kitMassKg() {
        return get(RuleKey.KIT_MASS_KG);
    }

    public double ispS() {
        return get(RuleKey.ISP_S);
    }

    public double windowStartMjd2000() {
        return get(RuleKey.WINDOW_START);
    }

    public double windowEndMjd2000() {
        return get(RuleKey.WINDOW_END);
    }

    public double minStayDays() {
        return get(RuleKey.MIN_STAY_DAYS);
    }

    /** The longest time from one arrival to the next. */
    public double maxLegDays() {
        return get(RuleKey.MAX_LEG_DAYS);
    }

    public double missionGapDays() {
        return get(RuleKey.MISSION_GAP_DAYS);
    }

    public int maxDsmPerLeg() {
        return get(RuleKey.MAX_DSM_PER_LEG);
    }

    public double baseCostMeur() {
        return get(RuleKey.BASE_COST_MEUR);
    }

    public double alphaMeurPerKg2() {
        return get(RuleKey.ALPHA_MEUR_PER_KG2);
    }

    /** What it costs to leave an object that has no value of its own. */
    public double unremovedCostMeur() {
        return find(RuleKey.UNREMOVED_COST_MEUR).orElse(USUAL_VALUE_MEUR);
    }

    /** What it costs to leave each of these objects, by id. */
    public Map<Integer, Double> valuesMeur() {
        return get(RuleKey.VALUES_MEUR);
    }

    public Set<Integer> mustRemove() {
        return get(RuleKey.MUST_REMOVE);
    }

    public Set<Integer> mustNotRemove() {
        return get(RuleKey.MUST_NOT_REMOVE);
    }

    /** How many missions may be under way at once. Each counts from its start until the gap after its end. */
    public int concurrentMissions() {
        return get(RuleKey.CONCURRENT_MISSIONS);
    }

    /** Missions that every campaign must hold unchanged. */
    public List<Mission> fixedMissions() {
        return get(RuleKey.FIXED_MISSIONS);
    }

    /** GTOC9's limit on the osculating pericentre, or the earth model's on the mean one. */
    public double minPericentreM() {
        return isEarth() ? Earth.RADIUS_M + 1000 * get(RuleKey.MIN_ALTITUDE_KM) : get(RuleKey.MIN_PERICENTRE_M);
    }

    /** A limit on the number of launches, those of fixed missions included. */
    public OptionalInt maxLaunches() {
        return find(RuleKey.MAX_LAUNCHES).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    /** A limit on the summed cost of the missions, the fixed ones included. */
    public OptionalDouble budgetMeur() {
        return find(RuleKey.BUDGET_MEUR).map(OptionalDouble::of).orElseGet(OptionalDouble::empty);
    }

    public double exhaustSpeedMps() {
        return ispS() * Earth.G0_MPS2;
    }

    /** Throws an {@link InputException} if the catalogue lacks a debris that these rules cannot do without. */
    public void requireFits(Catalogue catalogue) {
        RulesCheck.requireFits(this, catalogue);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rules rules && Arrays.equals(values, rules.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Changes rules one value at a time. */
    public static final class Builder {
        private final @Nullable Object[] values;

        private Builder(@Nullable Object[] values) {
            this.values = values.clone();
        }

        public <T> Builder set(RuleKey<T> key, T value) {
            values[key.index] = frozen(value);
            return this;
        }

        /** Leaves the key with no value, or with an empty list. */
        public Builder clear(RuleKey<?> key) {
            values[key.index] =
                    key.valueIn(Preset.KESSLER).filter(RulesCheck::isEmpty).orElse(null);
            return this;
        }

        private static Object frozen(Object value) {
            if (value instanceof List<?> list) {
                return list.stream().map(Builder::frozen).toList();
            }
            return value instanceof Set<?> set
                    ? Set.copyOf(set)
                    : value instanceof Map<?, ?> map ? Map.copyOf(map) : value;
        }

        public Builder dryMassKg(double value) {
            return set(RuleKey.DRY_MASS_KG, value);
        }

        public Builder maxPropellantKg(double value) {
            return set(RuleKey.MAX_PROPELLANT_KG, value);
        }

        public Builder ispS(double value) {
            return set(RuleKey.ISP_S, value);
        }

        public Builder windowStartMjd2000(double value) {
            return set(RuleKey.WINDOW_START, value);
        }

        public Builder windowEndMjd2000(double value) {
            return set(RuleKey.WINDOW_END, value);
        }

        public Builder maxDsmPerLeg(int value) {
            return set(RuleKey.MAX_DSM_PER_LEG, value);
        }

        public Builder baseCostMeur(double value) {
            return set(RuleKey.BASE_COST_MEUR, value);
        }

        public Builder alphaMeurPerKg2(double value) {
            return set(RuleKey.ALPHA_MEUR_PER_KG2, value);
        }

        public Builder mustRemove(Set<Integer> value) {
            return set(RuleKey.MUST_REMOVE, value);
        }

        public Builder mustNotRemove(Set<Integer> value) {
            return set(RuleKey.MUST_NOT_REMOVE, value);
        }

        public Builder fixedMissions(List<Mission> value) {
            return set(RuleKey.FIXED_MISSIONS, value);
        }

        /** The rules, or an {@link InputException} if a value is impossible. */
        public Rules build() {
            Rules rules = new Rules(values);
            RulesCheck.requirePossible(rules);
            return rules;
        }
    }
}
