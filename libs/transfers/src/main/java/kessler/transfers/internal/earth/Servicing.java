package kessler.transfers.internal.earth;

import java.util.Optional;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.scenario.Disposals;
import kessler.scenario.Scenario;
import kessler.scenario.Vehicle;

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

    public Disposals disposals() {
        return scenario.disposals();
    }

    /** Where a servicer in orbit starts. */
    public Debris place(Vehicle vehicle) {
        return scenario.catalogue().get(vehicle.start().orElseThrow().atId());
    }

    /** Whether this is a servicer in orbit that leaves its place without removing it. */
    public boolean passesItsPlace(Vehicle vehicle) {
        return vehicle.servicer().stream().anyMatch(servicer -> !scenario.removesItsPlace(servicer));
    }

    public double stayDays(Debris debris) {
        return scenario.stayDays(debris.id()) + Epochs.MARGIN_DAYS;
    }

    /** The object as a load, less any kit, if it is to be towed. */
    public Optional<Load> tow(Debris debris) {
        return rules().tows()
                ? Optional.of(new Load(
                        scenario.massKg(debris.id()).orElse(0),
                        debris.properties().likelyAreaM2().orElse(0)))
                : Optional.empty();
    }

    /** The lowest mean pericentre that a leg aims for, from the Earth's centre. */
    public double floorM() {
        return rules().minPericentreM() + FLOOR_MARGIN_M;
    }
}
