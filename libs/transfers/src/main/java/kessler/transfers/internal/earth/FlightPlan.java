package kessler.transfers.internal.earth;

import java.util.List;
import java.util.OptionalInt;
import kessler.orbits.Debris;

/**
 * A mission with its dates chosen on estimates.
 *
 * @param servicer the one in orbit that flies it; its first stop is then its place, which it may not be removing
 * @param earliestMjd2000 the mission may start no sooner
 * @param latestMjd2000 and end no later
 * @param slackDays how much sooner each arrival but the first, and how much later each departure, may be without
 *     breaking a rule
 */
public record FlightPlan(
        OptionalInt servicer, List<Stop> stops, double earliestMjd2000, double latestMjd2000, double slackDays) {
    /** An object, and when the servicer is to reach it. */
    public record Stop(Debris debris, double arrivalMjd2000) {}
}
