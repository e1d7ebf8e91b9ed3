package kessler.orbits;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** The vehicle, the calendar, the costs and the limits that a campaign must keep. Immutable. */
public final class Rules {
    /** GTOC9 as it was flown, at the highest base cost. */
    public static final Rules KESSLER = new Builder().build();

    /** The simpler problem of the GTOC9 paper: no deep-space manoeuvres, and only launches cost. */
    public static final Rules DRY_RUN = KESSLER.toBuilder()
            .alphaMeurPerKg2(0)
            .dryMassKg(1000)
            .maxPropellantKg(2000)
            .ispS(492)
            .maxDsmPerLeg(0)
            .windowEndMjd2000(27119)
            .build();

    private final Builder values;

    private Rules(Builder values) {
        this.values = values.copy();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    public double dryMassKg() {
        return values.dryMassKg;
    }

    public double maxPropellantKg() {
        return values.maxPropellantKg;
    }

    public double kitMassKg() {
        return values.kitMassKg;
    }

    public double ispS() {
        return values.ispS;
    }

    public double windowStartMjd2000() {
        return values.windowStartMjd2000;
    }

    public double windowEndMjd2000() {
        return values.windowEndMjd2000;
    }

    public double minStayDays() {
        return values.minStayDays;
    }

    /** The longest time from one arrival to the next. */
    public double maxLegDays() {
        return values.maxLegDays;
    }

    public double missionGapDays() {
        return values.missionGapDays;
    }

    public double minPericentreM() {
        return values.minPericentreM;
    }

    public int maxDsmPerLeg() {
        return values.maxDsmPerLeg;
    }

    public double baseCostMeur() {
        return values.baseCostMeur;
    }

    public double alphaMeurPerKg2() {
        return values.alphaMeurPerKg2;
    }

    /** What it costs to leave an object that has no value of its own. */
    public double unremovedCostMeur() {
        return values.unremovedCostMeur;
    }

    /** A limit on the number of missions, the fixed ones included. */
    public OptionalInt maxLaunches() {
        return values.maxLaunches;
    }

    /** A limit on the summed cost of the missions, the fixed ones included. */
    public OptionalDouble budgetMeur() {
        return values.budgetMeur;
    }

    /** What it costs to leave each of these objects, by id. */
    public Map<Integer, Double> valuesMeur() {
        return values.valuesMeur;
    }

    public Set<Integer> mustRemove() {
        return values.mustRemove;
    }

    public Set<Integer> mustNotRemove() {
        return values.mustNotRemove;
    }

    /** How many missions may be under way at once. Each counts from its start until the gap after its end. */
    public int concurrentMissions() {
        return values.concurrentMissions;
    }

    /** Missions that every campaign must hold unchanged. */
    public List<Mission> fixedMissions() {
        return values.fixedMissions;
    }

    public double exhaustSpeedMps() {
        return ispS() * Earth.G0_MPS2;
    }

    /** What one launch costs at this launch mass. */
    public double missionCostMeur(double launchMassKg) {
        double loadKg = launchMassKg - dryMassKg();
        return baseCostMeur() + alphaMeurPerKg2() * loadKg * loadKg;
    }

    /** What it costs to leave this object in orbit. */
    public double valueMeur(int debrisId) {
        return valuesMeur().getOrDefault(debrisId, unremovedCostMeur());
    }

    /** Throws an {@link InputException} if the catalogue lacks a debris that these rules say must be removed. */
    public void requireFits(Catalogue catalogue) {
        RulesCheck.requireFits(this, catalogue);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rules rules && values.all().equals(rules.values.all());
    }

    @Override
    public int hashCode() {
        return values.all().hashCode();
    }

    /** Changes rules one value at a time. */
    public static final class Builder {
        private double dryMassKg = 2000;
        private double maxPropellantKg = 5000;
        private double kitMassKg = 30;
        private double ispS = 340;
        private double windowStartMjd2000 = 23467;
        private double windowEndMjd2000 = 26419;
        private double minStayDays = 5;
        private double maxLegDays = 30;
        private double missionGapDays = 30;
        private double minPericentreM = 6_600_000;
        private int maxDsmPerLeg = 5;
        private double baseCostMeur = 55;
        private double alphaMeurPerKg2 = 2e-6;
        private double unremovedCostMeur = 55.0018;
        private OptionalInt maxLaunches = OptionalInt.empty();
        private OptionalDouble budgetMeur = OptionalDouble.empty();
        private Map<Integer, Double> valuesMeur = Map.of();
        private Set<Integer> mustRemove = Set.of();
        private Set<Integer> mustNotRemove = Set.of();
        private int concurrentMissions = 1;
        private List<Mission> fixedMissions = List.of();

        private Builder() {}

        public Builder dryMassKg(double value) {
            dryMassKg = value;
            return this;
        }

        public Builder maxPropellantKg(double value) {
            maxPropellantKg = value;
            return this;
        }

        public Builder kitMassKg(double value) {
            kitMassKg = value;
            return this;
        }

        public Builder ispS(double value) {
            ispS = value;
            return this;
        }

        public Builder windowStartMjd2000(double value) {
            windowStartMjd2000 = value;
            return this;
        }

        public Builder windowEndMjd2000(double value) {
            windowEndMjd2000 = value;
            return this;
        }

        public Builder minStayDays(double value) {
            minStayDays = value;
            return this;
        }

        public Builder maxLegDays(double value) {
            maxLegDays = value;
            return this;
        }

        public Builder missionGapDays(double value) {
            missionGapDays = value;
            return this;
        }

        public Builder minPericentreM(double value) {
            minPericentreM = value;
            return this;
        }

        public Builder maxDsmPerLeg(int value) {
            maxDsmPerLeg = value;
            return this;
        }

        public Builder baseCostMeur(double value) {
            baseCostMeur = value;
            return this;
        }

        public Builder alphaMeurPerKg2(double value) {
            alphaMeurPerKg2 = value;
            return this;
        }

        public Builder unremovedCostMeur(double value) {
            unremovedCostMeur = value;
            return this;
        }

        public Builder maxLaunches(OptionalInt value) {
            maxLaunches = value;
            return this;
        }

        public Builder budgetMeur(OptionalDouble value) {
            budgetMeur = value;
            return this;
        }

        public Builder valuesMeur(Map<Integer, Double> value) {
            valuesMeur = Map.copyOf(value);
            return this;
        }

        public Builder mustRemove(Set<Integer> value) {
            mustRemove = Set.copyOf(value);
            return this;
        }

        public Builder mustNotRemove(Set<Integer> value) {
            mustNotRemove = Set.copyOf(value);
            return this;
        }

        public Builder concurrentMissions(int value) {
            concurrentMissions = value;
            return this;
        }

        public Builder fixedMissions(List<Mission> value) {
            fixedMissions = List.copyOf(value);
            return this;
        }

        /** The rules, or an {@link InputException} if a value is impossible. */
        public Rules build() {
            Rules rules = new Rules(this);
            RulesCheck.requirePossible(rules);
            return rules;
        }

        private Builder copy() {
            return new Builder()
                    .dryMassKg(dryMassKg)
                    .maxPropellantKg(maxPropellantKg)
                    .kitMassKg(kitMassKg)
                    .ispS(ispS)
                    .windowStartMjd2000(windowStartMjd2000)
                    .windowEndMjd2000(windowEndMjd2000)
                    .minStayDays(minStayDays)
                    .maxLegDays(maxLegDays)
                    .missionGapDays(missionGapDays)
                    .minPericentreM(minPericentreM)
                    .maxDsmPerLeg(maxDsmPerLeg)
                    .baseCostMeur(baseCostMeur)
                    .alphaMeurPerKg2(alphaMeurPerKg2)
                    .unremovedCostMeur(unremovedCostMeur)
                    .maxLaunches(maxLaunches)
                    .budgetMeur(budgetMeur)
                    .valuesMeur(valuesMeur)
                    .mustRemove(mustRemove)
                    .mustNotRemove(mustNotRemove)
                    .concurrentMissions(concurrentMissions)
                    .fixedMissions(fixedMissions);
        }

        private List<Object> all() {
            return List.of(
                    dryMassKg,
                    maxPropellantKg,
                    kitMassKg,
                    ispS,
                    windowStartMjd2000,
                    windowEndMjd2000,
                    minStayDays,
                    maxLegDays,
                    missionGapDays,
                    minPericentreM,
                    maxDsmPerLeg,
                    baseCostMeur,
                    alphaMeurPerKg2,
                    unremovedCostMeur,
                    maxLaunches,
                    budgetMeur,
                    valuesMeur,
                    mustRemove,
                    mustNotRemove,
                    concurrentMissions,
                    fixedMissions);
        }
    }
}
