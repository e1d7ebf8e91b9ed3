package kessler.transfers;

import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;
import kessler.transfers.model.UnflyableException;

/**
 * Re-times and flies whole missions. Each method is a pure function of its arguments, and throws a {@link
 * java.util.concurrent.CancellationException} soon after the thread is interrupted.
 */
public final class MissionFlight {
    private MissionFlight() {}

    public static FlightOutcome fly(Catalogue catalogue, Rules rules, FlightTask task) {
        try {
            return new FlightOutcome.Flown(Models.transfers(Scenario.of(catalogue, rules))
                    .fly(task.itinerary(), task.earliestMjd2000(), task.latestMjd2000(), task.effort()));
        } catch (UnflyableException e) {
            return FlightOutcome.Unflyable.of(e);
        }
    }

    /**
     * One leg, as a valid mission of two objects under any model.
     *
     * @param slackDays how far each of the two epochs may move either way, within the rules
     * @throws InputException if the request makes no sense, such as an arrival before the departure
     */
    public static FlightOutcome flyLeg(
            Catalogue catalogue,
            Rules rules,
            int fromId,
            int toId,
            double departureMjd2000,
            double arrivalMjd2000,
            double slackDays) {
        Debris from = catalogue.get(fromId);
        Debris to = catalogue.get(toId);
        check(from, to, departureMjd2000, arrivalMjd2000, slackDays);
        try {
            return new FlightOutcome.Flown(Models.transfers(Scenario.of(catalogue, rules))
                    .flyLeg(from, to, departureMjd2000, arrivalMjd2000, slackDays));
        } catch (UnflyableException e) {
            return FlightOutcome.Unflyable.of(e);
        }
    }

    private static void check(Debris from, Debris to, double departure, double arrival, double slackDays) {
        if (from.id() == to.id()) {
            throw new InputException("the leg starts and ends at debris " + from.id() + ". Name two different objects");
        }
        if (!Double.isFinite(departure) || !Double.isFinite(arrival) || arrival <= departure) {
            throw new InputException("the leg departs at " + departure + " and arrives at " + arrival
                    + ". Give two finite epochs, with the arrival after the departure");
        }
        if (!Double.isFinite(slackDays) || slackDays < 0) {
            throw new InputException("the slack is " + slackDays + " days. Give zero or a positive number");
        }
    }
}
