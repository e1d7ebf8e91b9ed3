package kessler.transfers.internal.gtoc9;

import static kessler.transfers.internal.gtoc9.ChainTiming.LEAST_TRANSFER_DAYS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scenario.Scenario;
import kessler.transfers.internal.gtoc9.ChainTiming.Span;
import kessler.transfers.internal.impulsive.Calibration;
import kessler.transfers.internal.impulsive.DriftEstimate;
import kessler.transfers.internal.impulsive.FlownLeg;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.Reasons;
import kessler.transfers.model.Terrain;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/** Impulsive legs between the osculating states that GTOC9 gives its debris. */
public final class Gtoc9Transfers implements TransferModel {
    private static final int MAX_EFFORT = 10;

    /** A leg that flies so much dearer than expected is tried again; with no effort, only one that is far dearer. */
    private static final double DEAR_SHARE = 0.01;

    private static final double ROUGH_DEAR_SHARE = 0.15;

    /** Even with no slack, an epoch that sits exactly on a limit is moved this far inside it. */
    private static final double LEAST_SLACK_DAYS = 10 * Epochs.MARGIN_DAYS;

    /** A drift orbit's mean pericentre keeps about this far above the limit on the osculating one. */
    public static final double DRIFT_CLEARANCE_M = 5_000;

    private final Rules rules;
    private final Scenario scenario;
    private final Gtoc9Missions missions;
    private final Calibration fit;

    public Gtoc9Transfers(Scenario scenario) {
        this.scenario = scenario;
        rules = scenario.rules();
        missions = new Gtoc9Missions(scenario);
        fit = Calibration.forDsmLimit(rules.maxDsmPerLeg());
    }

    @Override
    public Terrain terrain() {
        return new Terrain(/* steady= */ true, /* longLegs= */ false, rules.maxDsmPerLeg() == 0, 14, 0.01);
    }

    @Override
    public LegEstimate between(Debris from, Debris to) {
        return new DriftEstimate(rules.minPericentreM() + DRIFT_CLEARANCE_M, fit, from.elements(), to.elements());
    }

    @Override
    public Optional<String> whyUnreachable(Debris debris) {
        double pericentreM =
                debris.elements().semiMajorAxisM() * (1 - debris.elements().eccentricity());
        if (pericentreM > rules.minPericentreM() + 1) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the pericentre of debris %d is at %.1f km, and min_pericentre_m asks for more than %.1f. Lower that limit,"
                        + " or choose another object",
                debris.id(),
                pericentreM / 1000,
                rules.minPericentreM() / 1000));
    }

    @Override
    public Mission fly(Itinerary itinerary, double earliestMjd2000, double latestMjd2000, int effort)
            throws UnflyableException {
        List<Visit> visits = itinerary.visits();
        List<Debris> chain = visits.stream()
                .map(visit -> scenario.catalogue().get(visit.debrisId()))
                .toList();
        for (int index = 0; index < chain.size(); index++) {
            Optional<String> fault = whyUnreachable(chain.get(index));
            if (fault.isPresent()) {
                throw new UnflyableException(MissionPart.APPROACH, index, fault.get());
            }
        }
        int legs = chain.size() - 1;
        double stayDays = rules.minStayDays() + 2 * Epochs.MARGIN_DAYS;
        double hopDays = stayDays + LEAST_TRANSFER_DAYS;
        double firstMjd2000 = Math.max(earliestMjd2000, rules.windowStartMjd2000()) + Epochs.MARGIN_DAYS;
        double lastMjd2000 = Math.min(latestMjd2000, rules.windowEndMjd2000()) - stayDays;
        if (firstMjd2000 + legs * hopDays > lastMjd2000 || (legs > 0 && hopDays >= rules.maxLegDays())) {
            throw new UnflyableException(
                    chain.size() + " stays do not fit in the mission's dates. Give it more time, or fewer debris");
        }
        double previous = new Span(firstMjd2000, lastMjd2000 - legs * hopDays)
                .clamp(visits.get(0).arrivalMjd2000());
        if (legs == 0) {
            return missions.alone(chain.get(0).id(), previous);
        }
        double[] departures = new double[legs];
        double[] arrivals = new double[legs];
        for (int leg = 0; leg < legs; leg++) {
            double latest = Math.min(
                    previous + rules.maxLegDays() - 2 * Epochs.MARGIN_DAYS, lastMjd2000 - (legs - 1 - leg) * hopDays);
            arrivals[leg] = new Span(previous + hopDays, latest)
                    .clamp(visits.get(leg + 1).arrivalMjd2000());
            departures[leg] = new Span(previous + stayDays, arrivals[leg] - LEAST_TRANSFER_DAYS)
                    .clamp(visits.get(leg).departureMjd2000());
            previous = arrivals[leg];
        }
        Span span = new Span(firstMjd2000 + stayDays, lastMjd2000);
        ChainFlight flight = new ChainFlight(
                rules, scenario.ephemeris(), chain, new ChainTiming(rules, span, span, departures, arrivals));
        flight.retimeRoughly(this);
        flight.retime(effort <= 0 ? 0 : 1 << Math.min(effort, MAX_EFFORT));
        return assembled(chain, flight.fly(effort <= 0 ? ROUGH_DEAR_SHARE : DEAR_SHARE));
    }

    @Override
    public Mission flyLeg(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays)
            throws UnflyableException {
        Optional<String> fault = whyUnreachable(from).or(() -> whyUnreachable(to));
        if (fault.isPresent()) {
            throw new UnflyableException(fault.get());
        }
        double stayDays = rules.minStayDays() + 2 * Epochs.MARGIN_DAYS;
        Span window = new Span(rules.windowStartMjd2000() + stayDays, rules.windowEndMjd2000() - stayDays);
        double slack = Math.max(slackDays, LEAST_SLACK_DAYS);
        Span departures = new Span(window.clamp(departureMjd2000 - slack), window.clamp(departureMjd2000 + slack));
        Span arrivals = new Span(window.clamp(arrivalMjd2000 - slack), window.clamp(arrivalMjd2000 + slack));
        double departure = Math.min(window.clamp(departureMjd2000), window.latestMjd2000() - LEAST_TRANSFER_DAYS);
        double arrival = Math.max(window.clamp(arrivalMjd2000), departure + LEAST_TRANSFER_DAYS);
        if (Math.abs(departure - departureMjd2000) > slack || Math.abs(arrival - arrivalMjd2000) > slack) {
            throw new UnflyableException(
                    Reasons.outsideWindow(rules, window.earliestMjd2000(), window.latestMjd2000()));
        }
        double longestDays = rules.maxLegDays() - stayDays - Epochs.MARGIN_DAYS;
        arrival = arrivals.clamp(Math.min(arrival, departure + longestDays));
        departure = departures.clamp(Math.max(departure, arrival - longestDays));
        if (arrival - departure > longestDays + Epochs.MARGIN_DAYS) {
            throw new UnflyableException(String.format(
                    Locale.ROOT,
                    "the leg lasts %.4f days, and after the shortest stay the rules leave %.4f. Bring the epochs"
                            + " closer, or allow more slack",
                    arrivalMjd2000 - departureMjd2000,
                    longestDays));
        }
        ChainTiming timing =
                new ChainTiming(rules, departures, arrivals, new double[] {departure}, new double[] {arrival});
        ChainFlight flight = new ChainFlight(rules, scenario.ephemeris(), List.of(from, to), timing);
        if (slackDays > 1) {
            flight.retimeRoughly(this);
        }
        flight.scan(Math.min(slackDays, 0.05));
        flight.retime(slackDays > 0.1 ? 12 : 2);
        Mission mission = assembled(List.of(from, to), flight.fly(DEAR_SHARE));
        Reasons.requireFits(scenario.vehicle(OptionalInt.empty()), mission);
        return mission;
    }

    private Mission assembled(List<Debris> chain, List<Optional<FlownLeg>> legs) throws UnflyableException {
        int failed = legs.indexOf(Optional.empty());
        if (failed >= 0) {
            throw new UnflyableException(
                    MissionPart.APPROACH, failed + 1, Reasons.noWay(rules, chain.get(failed), chain.get(failed + 1)));
        }
        return missions.of(
                chain.stream().map(Debris::id).toList(),
                legs.stream().map(Optional::orElseThrow).toList());
    }
}
