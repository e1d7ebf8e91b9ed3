package kessler.transfers;

import kessler.orbits.Debris;
import kessler.orbits.Rules;

/** Finds the cheapest trajectory that it can between two debris. Thread-safe. */
public final class LegOptimiser {
    public LegOptimiser(Rules rules) {}

    /**
     * Flies one leg.
     *
     * @param slackDays how far each of the two epochs may move either way, within the rules
     * @throws kessler.orbits.InputException if the request makes no sense, such as an arrival before the departure
     */
    public LegOutcome optimise(
            Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays) {
        throw new UnsupportedOperationException("not built yet");
    }
}
