package kessler.transfers.internal.earth;

import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.model.MissionProfile;

/** A kind of propulsion: what its manoeuvres take, and how it flies a mission. Pure functions, and thread-safe. */
public interface Engine {

    /** A manoeuvre whose end has a free phase and node. Its Δv includes drag. */
    record Descent(double deltaVMps, Elements end) {}

    /** Between two mean orbits, each at its own epoch, with drag. The first may lie under the floor, after a tow. */
    double transferMps(Elements from, Elements to);

    /** From the launcher's drop-off, no sooner than the given epoch, to this mean orbit at its epoch. */
    MissionProfile.Passage launch(Elements to, double earliestMjd2000);

    /** From a mean orbit at its epoch, carrying this object's mass and area, or nothing. */
    Descent descent(Elements from, Goal goal, Load load);

    /** Why the engine is too weak for this object, with the figure that would work. */
    default Optional<String> whyUnreachable(Debris debris) {
        return Optional.empty();
    }

    /** Why it is too weak for any. */
    default Optional<String> whyGrounded() {
        return Optional.empty();
    }

    /** The effort is how hard to search, from 0 upwards. */
    Pilot pilot(FlightPlan plan, int effort);
}
