package kessler.transfers;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;

/**
 * Finds the cheapest trajectory that it can between two debris, under GTOC9's model. {@link MissionFlight#flyLeg} does so
 * under any. Thread-safe.
 */
public final class LegOptimiser {
    private final Pairs pairs;

    public LegOptimiser(Rules rules) {
        if (rules.isEarth()) {
            throw new InputException("a leg of the earth model needs its catalogue. Fly it with MissionFlight.flyLeg");
        }
        pairs = new Pairs(rules, Optional.empty());
    }

    /**
     * Flies one leg.
     *
     * @param slackDays how far each of the two epochs may move either way, within the rules
     * @throws InputException if the request makes no sense, such as an arrival before the departure
     */
    public LegOutcome optimise(
            Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays) {
        FlightOutcome outcome = MissionFlight.flyLeg(pairs, from, to, departureMjd2000, arrivalMjd2000, slackDays);
        if (outcome instanceof FlightOutcome.Unflyable unflyable) {
            return new LegOutcome.Infeasible(unflyable.reason());
        }
        List<MissionEvent> events = ((FlightOutcome.Flown) outcome).mission().events();
        return new LegOutcome.Flown(new Leg(
                from,
                to,
                events.subList(1, events.size() - 1).stream()
                        .map(event -> new Burn(event.epochMjd2000(), event.state(), event.burnMps()))
                        .toList()));
    }
}
