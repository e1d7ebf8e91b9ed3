package kessler.transfers.internal.earth;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.scenario.Scenario;

/** What a scenario asks of a servicer, in the terms of flight. Thread-safe. */
public record Servicing(Scenario scenario) {

    /** Mean elements differ a little from one theory to another, so missions keep this far above the floor. */
    public static final double FLOOR_MARGIN_M = 1_000;

    public Rules rules() {
        return scenario.rules();
    }

    public Orbit orbit(Debris debris) {
        return scenario.ephemeris().orbitOf(debris);
    }

    /** False for the place of a servicer in orbit that only starts from there. */
    public boolean removes(Debris debris) {
        OptionalInt servicer = scenario.servicerAt(debris.id());
        return servicer.isEmpty() || scenario.removesItsPlace(servicer.getAsInt());
    }

    public double stayDays(Debris debris) {
        return removes(debris) ? scenario.stayDays(debris.id()) + Epochs.MARGIN_DAYS : 0;
    }

    /** The object as a load, if it is to be towed. */
    public Optional<Load> tow(Debris debris) {
        DebrisProperties given = scenario.catalogue().properties(debris.id());
        return rules().tows() && removes(debris)
                ? Optional.of(new Load(given.massKg().orElse(0), given.areaM2().orElse(0)))
                : Optional.empty();
    }

    public Goal towGoal() {
        return rules().find(RuleKey.TOW_PERIGEE_KM)
                .map(km -> new Goal(1000 * km, false))
                .orElseGet(() -> new Goal(1000 * rules().get(RuleKey.TOW_ALTITUDE_KM), true));
    }

    public Optional<Goal> disposalGoal() {
        return rules().find(RuleKey.DISPOSAL_PERIGEE_KM).map(km -> new Goal(1000 * km, false));
    }

    public double handoverDays() {
        return rules().get(RuleKey.HANDOVER_DAYS);
    }

    /** The lowest mean pericentre that a leg aims for, from the Earth's centre. */
    public double floorM() {
        return rules().minPericentreM() + FLOOR_MARGIN_M;
    }

    /** Of one kit; nothing if objects are towed. */
    public double kitKg() {
        return rules().tows() ? 0 : rules().kitMassKg();
    }

    /** The kits with which a mission of so many stops starts. */
    public int kits(OptionalInt servicer, int stops) {
        return servicer.isPresent() ? inOrbit(servicer.getAsInt()).kits() : rules().tows() ? 0 : stops;
    }

    public Servicer inOrbit(int servicer) {
        return rules().get(RuleKey.IN_ORBIT).get(servicer);
    }

    /** A servicer's mass on average over the Δv of a full tank, which is what estimates take it to be. */
    public double typicalMassKg() {
        Optional<Servicer> only = rules().maxLaunches().equals(OptionalInt.of(0))
                ? rules().get(RuleKey.IN_ORBIT).stream().max(Comparator.comparingDouble(Servicer::propellantKg))
                : Optional.empty();
        int kits =
                only.map(Servicer::kits).orElse(rules().find(RuleKey.MAX_KITS).orElse(0));
        double tankKg = only.map(Servicer::propellantKg).orElse(rules().maxPropellantKg());
        double emptyKg = rules().dryMassKg() + kits * kitKg() / 2;
        return tankKg < 1e-6 ? emptyKg : tankKg / Math.log1p(tankKg / emptyKg);
    }
}
