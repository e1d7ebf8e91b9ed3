package kessler.transfers;

import kessler.orbits.Catalogue;
import kessler.orbits.Rules;

/** Re-times and flies whole missions. */
public final class MissionFlight {
    private MissionFlight() {}

    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public static FlightOutcome fly(Catalogue catalogue, Rules rules, FlightTask task) {
        throw new UnsupportedOperationException("not built yet");
    }
}
