package kessler.transfers.model;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Mission;

/**
 * What the launch, each visit and the end of a mission take, in Δv, days, mass and money: for a new launch, or for one
 * servicer in orbit. Thread-safe.
 *
 * <p>A mission's Δv here is that of {@link #launch}, its legs' estimates and {@link #end}. The profile adds proximity work
 * and margin itself. Stops are objects removed.
 */
public interface MissionProfile {
    /** A part of a mission that is no leg. Its Δv is infinite where it cannot be flown. */
    record Passage(double deltaVMps, double days) {
        public static final Passage NONE = new Passage(0, 0);
        public static final Passage IMPOSSIBLE = new Passage(Double.POSITIVE_INFINITY, 0);
    }

    /** From the launcher's drop-off to this first arrival. A servicer in orbit needs none, but starts only at its place. */
    Passage launch(Debris first, double arrivalMjd2000);

    /** From the end of the rules' shortest stay after this last arrival, to the end of the mission. */
    Passage end(Debris last, double arrivalMjd2000);

    int mostStops();

    /** The mass with which a mission must start. */
    double launchMassKg(int stops, double deltaVMps);

    /** The propellant in that mass. */
    double propellantKg(int stops, double launchMassKg);

    /** The propellant that a flown mission needs. */
    double propellantKg(Mission mission);

    /** The propellant that there can be. */
    double tankKg();

    double costMeur(int stops, double deltaVMps);

    default boolean canFly(int stops, double deltaVMps) {
        return stops <= mostStops() && propellantKg(stops, launchMassKg(stops, deltaVMps)) <= tankKg();
    }

    /** The Δv of a full tank with no kits. No mission has more. */
    double mostDeltaVMps();

    /** Each leg of a flown mission, measured as {@link LegEstimate} measures it. */
    List<Double> legsMps(Mission mission);

    /** A flown mission of two stops or more, less its first; empty where the rest would have to be flown again. */
    Optional<Mission> withoutFirst(Mission mission);

    /** The same, less its last. */
    Optional<Mission> withoutLast(Mission mission);
}
