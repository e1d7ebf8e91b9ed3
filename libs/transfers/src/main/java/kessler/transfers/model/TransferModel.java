package kessler.transfers.model;

import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;

/** What legs cost, and how they are flown, under one scenario. Every method is a pure function, and thread-safe. */
public interface TransferModel {
    /** The estimate of a leg that cannot be flown starts here, and grows with what it lacks. */
    double HOPELESS_MPS = 20_000;

    Terrain terrain();

    /** The departure from which the leg that follows this flown visit is estimated. */
    default double departureMjd2000(Visit visit) {
        return visit.departureMjd2000();
    }

    /** The legs from one object to another. Ask once for a pair, and keep the answer for many estimates. */
    LegEstimate between(Debris from, Debris to);

    /** The legs of a servicer in orbit that only starts from its place. A departure is then when it leaves. */
    default LegEstimate fromPlace(Debris place, Debris to) {
        return between(place, to);
    }

    /** Why no mission can fly to this object, with the cure. */
    Optional<String> whyUnreachable(Debris debris);

    /** Why the vehicle can fly no mission at all, with the figure that would work. */
    default Optional<String> whyGrounded() {
        return Optional.empty();
    }

    /**
     * Re-times a chain of visits and flies it, between two epochs that bound the whole mission. It may need more
     * propellant than the vehicle holds.
     *
     *
     * @param effort how hard to search the epochs, from 0 upwards
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    Mission fly(Itinerary itinerary, double earliestMjd2000, double latestMjd2000, int effort)
            throws UnflyableException;

    /** One leg, each of whose epochs may move by the slack, as a valid mission of two objects. */
    Mission flyLeg(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays)
            throws UnflyableException;
}
