package kessler.transfers.internal.earth;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.internal.earth.ChainDates.Span;
import kessler.transfers.internal.impulsive.MeanElements;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionProfile;
import kessler.transfers.model.Reasons;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/** The earth model's legs and missions, with any engine. */
public final class EarthTransfers implements TransferModel {
    /** About a revolution, in which an engine may choose where to leave and to arrive. */
    private static final double SLACK_DAYS = 0.07;

    /** Even with no slack, a leg that is exactly as long as the rules allow is moved inside that limit. */
    private static final double LEAST_SLACK_DAYS = 20 * Epochs.MARGIN_DAYS;

    private final Servicing servicing;
    private final Engine engine;
    private final Estimates estimates;
    private final Rules rules;

    public EarthTransfers(Servicing servicing, Engine engine) {
        this.servicing = servicing;
        this.engine = engine;
        estimates = new Estimates(servicing, engine);
        rules = servicing.rules();
    }

    @Override
    public LegEstimate between(Debris from, Debris to) {
        return estimates.between(from, to);
    }

    @Override
    public Optional<String> whyUnreachable(Debris debris) {
        Orbit orbit = servicing.orbit(debris);
        double startMjd2000 = rules.windowStartMjd2000();
        if (orbit.reentryMjd2000() <= startMjd2000 + servicing.stayDays(debris) + 1) {
            return Optional.of(
                    "debris " + debris.id() + " is expected to re-enter on " + Epochs.toDate(orbit.reentryMjd2000())
                            + ", before a mission could remove it. Open the window sooner, or choose another object");
        }
        if (!estimates.isThere(debris, startMjd2000)) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the mean perigee of debris %d is at %.0f km when the window opens, and min_altitude_km asks for more"
                            + " than %.0f, with a few km to spare. Lower that limit, or choose another object",
                    debris.id(),
                    MeanElements.perigeeAltitudeM(orbit.meanAt(startMjd2000)) / 1000,
                    rules.get(RuleKey.MIN_ALTITUDE_KM)));
        }
        if (servicing.tow(debris).isPresent()
                && servicing.scenario().massKg(debris.id()).isEmpty()) {
            return Optional.of("debris " + debris.id()
                    + " has no mass, so its tow cannot be planned. Give its mass_kg in" + " an objects table");
        }
        return engine.whyUnreachable(debris);
    }

    @Override
    public Optional<String> whyGrounded() {
        return engine.whyGrounded();
    }

    @Override
    public Mission fly(Itinerary itinerary, double earliestMjd2000, double latestMjd2000, int effort)
            throws UnflyableException {
        List<FlightPlan.Stop> stops = itinerary.visits().stream()
                .map(visit -> new FlightPlan.Stop(
                        servicing.scenario().catalogue().get(visit.debrisId()), visit.arrivalMjd2000()))
                .toList();
        Span window = new Span(earliestMjd2000, latestMjd2000);
        return flown(plan(stops, window, SLACK_DAYS), Collections.nCopies(stops.size(), window), effort);
    }

    /** The mission is a whole one, with a launch to the first object and a disposal after the second. */
    @Override
    public Mission flyLeg(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays)
            throws UnflyableException {
        double firstMjd2000 = departureMjd2000 - servicing.stayDays(from);
        Span window = new Span(rules.windowStartMjd2000(), rules.windowEndMjd2000());
        if (window.breachDays(firstMjd2000) > slackDays || window.breachDays(arrivalMjd2000) > slackDays) {
            throw new UnflyableException(
                    0,
                    Reasons.outsideWindow(
                            rules,
                            window.earliestMjd2000() + servicing.stayDays(from) + 1,
                            window.latestMjd2000() - servicing.stayDays(to) - 1));
        }
        double roomDays = Math.max(slackDays, LEAST_SLACK_DAYS);
        double engineDays = Math.min(roomDays / 2, SLACK_DAYS);
        double inwardDays = roomDays - engineDays;
        List<Span> spans = List.of(
                new Span(firstMjd2000 - roomDays, firstMjd2000 + inwardDays),
                new Span(arrivalMjd2000 - inwardDays, arrivalMjd2000 + roomDays));
        double excessDays = arrivalMjd2000 - firstMjd2000 + engineDays + 2 * Epochs.MARGIN_DAYS - rules.maxLegDays();
        double shiftDays = Math.max(0, Math.min(excessDays / 2, inwardDays));
        List<FlightPlan.Stop> stops = List.of(
                new FlightPlan.Stop(from, firstMjd2000 + shiftDays),
                new FlightPlan.Stop(to, arrivalMjd2000 - shiftDays));
        Mission mission = flown(plan(stops, window, engineDays), spans, 2);
        MissionProfile profile =
                new EarthProfile(servicing, engine, servicing.scenario().servicerAt(from.id()));
        if (profile.propellantKg(mission) > profile.tankKg()) {
            throw new UnflyableException(
                    0,
                    Reasons.tooHeavy(profile.legsMps(mission).get(0), profile.propellantKg(mission), profile.tankKg()));
        }
        return mission;
    }

    private FlightPlan plan(List<FlightPlan.Stop> stops, Span dates, double slackDays) {
        OptionalInt servicer =
                servicing.scenario().servicerAt(stops.get(0).debris().id());
        double earliestMjd2000 = Math.max(dates.earliestMjd2000(), rules.windowStartMjd2000());
        if (servicer.isPresent()) {
            earliestMjd2000 = Math.max(
                    earliestMjd2000, servicing.inOrbit(servicer.getAsInt()).dateMjd2000());
        }
        return new FlightPlan(
                servicer, stops, earliestMjd2000, Math.min(dates.latestMjd2000(), rules.windowEndMjd2000()), slackDays);
    }

    private Mission flown(FlightPlan plan, List<Span> spans, int effort) throws UnflyableException {
        for (int stop = 0; stop < plan.stops().size(); stop++) {
            Optional<String> fault = whyUnreachable(plan.stops().get(stop).debris());
            if (fault.isPresent()) {
                throw new UnflyableException(Math.max(0, stop - 1), fault.get());
            }
        }
        if (plan.stops().stream().noneMatch(stop -> servicing.removes(stop.debris()))) {
            throw new UnflyableException(0, "the mission removes nothing. Give its servicer an object to go to");
        }
        return engine.fly(new ChainDates(estimates, rules, plan, spans).improved(), effort);
    }
}
