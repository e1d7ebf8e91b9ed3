package kessler.transfers.internal.earth;

import java.util.List;
import kessler.orbits.Debris;
import kessler.scenario.Vehicle;

/**
 * A mission with its dates chosen on estimates.
 *
 * @param startMjd2000 when it is launched, or leaves its place
 * @param earliestMjd2000 the mission may start no sooner
 * @param latestMjd2000 and end no later
 * @param slackDays how much sooner each arrival, and how much later each departure, may be without breaking a rule
 */
public record FlightPlan(
        Vehicle vehicle,
        List<Arrival> arrivals,
        double startMjd2000,
        double earliestMjd2000,
        double latestMjd2000,
        double slackDays) {
    /** An object, and when the servicer is to reach it. */
    public record Arrival(Debris debris, double mjd2000) {}

    public Debris debris(int visit) {
        return arrivals.get(visit).debris();
    }

    public double arrivalMjd2000(int visit) {
        return arrivals.get(visit).mjd2000();
    }

    public int lastVisit() {
        return arrivals.size() - 1;
    }
}
