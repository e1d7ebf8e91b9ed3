package kessler.transfers;

import static kessler.transfers.ChainTiming.LEAST_TRANSFER_DAYS;
import static kessler.transfers.MissionAssembly.TIME_MARGIN_DAYS;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.transfers.ChainTiming.Span;

/** Re-times and flies whole missions. */
public final class MissionFlight {
    private static final int MAX_EFFORT = 10;

    private MissionFlight() {}

    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public static FlightOutcome fly(Catalogue catalogue, Rules rules, FlightTask task) {
        List<Visit> visits = task.itinerary().visits();
        List<Debris> chain =
                visits.stream().map(visit -> catalogue.get(visit.debrisId())).toList();
        for (int index = 0; index < chain.size(); index++) {
            Optional<String> fault = LegOptimiser.unreachable(rules, chain.get(index));
            if (fault.isPresent()) {
                return new FlightOutcome.Unflyable(Math.max(0, index - 1), fault.get());
            }
        }
        int legs = chain.size() - 1;
        double stayDays = rules.minStayDays() + 2 * TIME_MARGIN_DAYS;
        double hopDays = stayDays + LEAST_TRANSFER_DAYS;
        double firstMjd2000 = Math.max(task.earliestMjd2000(), rules.windowStartMjd2000()) + TIME_MARGIN_DAYS;
        double lastMjd2000 = Math.min(task.latestMjd2000(), rules.windowEndMjd2000()) - stayDays;
        if (firstMjd2000 + legs * hopDays > lastMjd2000 || (legs > 0 && hopDays >= rules.maxLegDays())) {
            return new FlightOutcome.Unflyable(
                    0, chain.size() + " stays do not fit in the mission's dates. Give it more time, or fewer debris");
        }
        double previous = new Span(firstMjd2000, lastMjd2000 - legs * hopDays)
                .clamp(visits.get(0).arrivalMjd2000());
        if (legs == 0) {
            return new FlightOutcome.Flown(MissionAssembly.alone(rules, chain.get(0), previous));
        }
        double[] departures = new double[legs];
        double[] arrivals = new double[legs];
        for (int leg = 0; leg < legs; leg++) {
            double latest = Math.min(
                    previous + rules.maxLegDays() - 2 * TIME_MARGIN_DAYS, lastMjd2000 - (legs - 1 - leg) * hopDays);
            arrivals[leg] = new Span(previous + hopDays, latest)
                    .clamp(visits.get(leg + 1).arrivalMjd2000());
            departures[leg] = new Span(previous + stayDays, arrivals[leg] - LEAST_TRANSFER_DAYS)
                    .clamp(visits.get(leg).departureMjd2000());
            previous = arrivals[leg];
        }
        Span span = new Span(firstMjd2000 + stayDays, lastMjd2000);
        return flyChain(rules, chain, new ChainTiming(rules, span, span, departures, arrivals), task.effort());
    }

    private static FlightOutcome flyChain(Rules rules, List<Debris> chain, ChainTiming timing, int effort) {
        ChainFlight flight = new ChainFlight(rules, chain, timing);
        flight.retimeRoughly();
        flight.retime(effort <= 0 ? 0 : 1 << Math.min(effort, MAX_EFFORT));
        List<Optional<Leg>> legs = flight.fly();
        int failed = legs.indexOf(Optional.<Leg>empty());
        if (failed >= 0) {
            return new FlightOutcome.Unflyable(failed, LegOptimiser.noWay(chain.get(failed), chain.get(failed + 1)));
        }
        return new FlightOutcome.Flown(MissionAssembly.of(
                rules, legs.stream().map(Optional::orElseThrow).toList()));
    }
}
