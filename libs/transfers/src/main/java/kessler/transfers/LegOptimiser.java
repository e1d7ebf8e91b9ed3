package kessler.transfers;

import static kessler.transfers.ChainTiming.LEAST_TRANSFER_DAYS;
import static kessler.transfers.MissionAssembly.TIME_MARGIN_DAYS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.transfers.ChainTiming.Span;

/** Finds the cheapest trajectory that it can between two debris. Thread-safe. */
public final class LegOptimiser {
    /** Even with no slack, an epoch that sits exactly on a limit is moved this far inside it. */
    private static final double LEAST_SLACK_DAYS = 10 * TIME_MARGIN_DAYS;

    private final Rules rules;

    public LegOptimiser(Rules rules) {
        this.rules = rules;
    }

    /**
     * Flies one leg.
     *
     * @param slackDays how far each of the two epochs may move either way, within the rules
     * @throws InputException if the request makes no sense, such as an arrival before the departure
     */
    public LegOutcome optimise(
            Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays) {
        check(from, to, departureMjd2000, arrivalMjd2000, slackDays);
        Optional<String> fault = unreachable(rules, from).or(() -> unreachable(rules, to));
        if (fault.isPresent()) {
            return new LegOutcome.Infeasible(fault.get());
        }
        double stayDays = rules.minStayDays() + 2 * TIME_MARGIN_DAYS;
        Span window = new Span(rules.windowStartMjd2000() + stayDays, rules.windowEndMjd2000() - stayDays);
        double slack = Math.max(slackDays, LEAST_SLACK_DAYS);
        Span departures = new Span(window.clamp(departureMjd2000 - slack), window.clamp(departureMjd2000 + slack));
        Span arrivals = new Span(window.clamp(arrivalMjd2000 - slack), window.clamp(arrivalMjd2000 + slack));
        double departure = Math.min(window.clamp(departureMjd2000), window.latestMjd2000() - LEAST_TRANSFER_DAYS);
        double arrival = Math.max(window.clamp(arrivalMjd2000), departure + LEAST_TRANSFER_DAYS);
        if (Math.abs(departure - departureMjd2000) > slack || Math.abs(arrival - arrivalMjd2000) > slack) {
            return new LegOutcome.Infeasible(String.format(
                    Locale.ROOT,
                    "the leg and its two stays do not fit in the window. Choose epochs from %.4f to %.4f, at least"
                            + " ten seconds apart",
                    window.earliestMjd2000(),
                    window.latestMjd2000()));
        }
        double longestDays = rules.maxLegDays() - stayDays - TIME_MARGIN_DAYS;
        arrival = arrivals.clamp(Math.min(arrival, departure + longestDays));
        departure = departures.clamp(Math.max(departure, arrival - longestDays));
        if (arrival - departure > longestDays + TIME_MARGIN_DAYS) {
            return new LegOutcome.Infeasible(String.format(
                    Locale.ROOT,
                    "the leg lasts %.4f days, and after the shortest stay the rules leave %.4f. Bring the epochs"
                            + " closer, or allow more slack",
                    arrivalMjd2000 - departureMjd2000,
                    longestDays));
        }
        ChainTiming timing =
                new ChainTiming(rules, departures, arrivals, new double[] {departure}, new double[] {arrival});
        ChainFlight flight = new ChainFlight(rules, List.of(from, to), timing);
        if (slackDays > 1) {
            flight.retimeRoughly();
        }
        flight.scan(Math.min(slackDays, 0.05));
        flight.retime(slackDays > 0.1 ? 12 : 2);
        return flight.fly().get(0).map(this::weighed).orElseGet(() -> new LegOutcome.Infeasible(noWay(from, to)));
    }

    private LegOutcome weighed(Leg leg) {
        double propellantKg =
                MissionAssembly.of(rules, List.of(leg)).launchMassKg() - rules.dryMassKg() - 2 * rules.kitMassKg();
        if (propellantKg > rules.maxPropellantKg()) {
            return new LegOutcome.Infeasible(String.format(
                    Locale.ROOT,
                    "the cheapest leg found takes %.0f m/s and %.0f kg of propellant, and the vehicle holds %.0f kg."
                            + " Choose dates at which the two nodes are closer",
                    leg.deltaVMps(),
                    propellantKg,
                    rules.maxPropellantKg()));
        }
        return new LegOutcome.Flown(leg);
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

    /** Why no mission may visit this object, if that is so. */
    static Optional<String> unreachable(Rules rules, Debris debris) {
        double pericentreM =
                debris.elements().semiMajorAxisM() * (1 - debris.elements().eccentricity());
        if (pericentreM > rules.minPericentreM() + 1) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the pericentre of debris %d is at %.1f km, and the rules ask for more than %.1f. Lower that limit,"
                        + " or choose another object",
                debris.id(),
                pericentreM / 1000,
                rules.minPericentreM() / 1000));
    }

    static String noWay(Debris from, Debris to) {
        return "no trajectory was found from debris " + from.id() + " to " + to.id()
                + " at these epochs. Allow more slack or a longer leg, or choose dates at which the planes are closer";
    }
}
