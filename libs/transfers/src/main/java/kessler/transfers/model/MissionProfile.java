package kessler.transfers.model;

import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scenario.Costs;
import kessler.scenario.MassBudget;
import kessler.scenario.Stop;
import kessler.scenario.Vehicle;

/**
 * What the start, each stop and the end of a mission take, in Δv, days and mass, for one vehicle. With the estimates of
 * the legs these make a {@link Spending}, which the vehicle weighs. Thread-safe.
 */
public interface MissionProfile {
    /** A part of a mission that is no leg between two stops. Its Δv is infinite where it cannot be flown. */
    record Passage(double deltaVMps, double days) {
        public static final Passage NONE = new Passage(0, 0);
        public static final Passage IMPOSSIBLE = new Passage(Double.POSITIVE_INFINITY, 0);
    }

    Vehicle vehicle();

    /** From the launcher's drop-off, or from the place of a servicer in orbit, to this first arrival. */
    Passage launch(Debris first, double arrivalMjd2000);

    /** Its kit and its tow may take a millisecond to work out. */
    Stop stop(Debris debris, double arrivalMjd2000);

    /** From the end of the rules' shortest stay after this last arrival, to the end of the mission. The Δv leaves out the tow. */
    Passage end(Debris last, double arrivalMjd2000);

    /** What the servicer then needs for its own descent. */
    Kit ownKit(Debris last, double arrivalMjd2000);

    int mostStops();

    /** Whether every stop takes the same, so that {@link #usualLoad} is all that there is to know. */
    boolean hasLikeStops();

    /** A guess at a mission of so many usual stops, whose launch, legs and end take this Δv in equal shares. */
    MassBudget usualLoad(int stops, double deltaVMps);

    /** The cost of such a mission, if it lasts no longer than its stays. */
    default double costMeur(int stops, double deltaVMps) {
        MassBudget load = usualLoad(stops, deltaVMps);
        Rules rules = vehicle().rules();
        return Costs.of(rules, vehicle().isLaunched(), load.startKg(), load.kits(), stops * rules.minStayDays())
                .totalMeur();
    }

    default boolean canFly(int stops, double deltaVMps) {
        return stops <= mostStops()
                && vehicle().brokenBy(usualLoad(stops, deltaVMps)).isEmpty();
    }

    /** The Δv of a full tank with no kits. No mission has more. */
    default double mostDeltaVMps() {
        return vehicle().ledger().exhaustMps()
                * Math.log1p(vehicle().tankKg() / vehicle().rules().dryMassKg());
    }

    /** A flown mission of two stops or more, less its first; empty where the rest would have to be flown again. */
    default Optional<Mission> withoutFirst(Mission mission) {
        return Optional.empty();
    }

    /** The same, less its last. */
    default Optional<Mission> withoutLast(Mission mission) {
        return Optional.empty();
    }
}
