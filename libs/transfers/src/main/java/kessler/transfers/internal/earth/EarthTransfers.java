package kessler.transfers.internal.earth;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scenario.Vehicle;
import kessler.transfers.internal.earth.ChainDates.Span;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.Reasons;
import kessler.transfers.model.Terrain;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/** The earth model's legs and missions, with any engine. */
public final class EarthTransfers implements TransferModel {
    /** About a revolution, in which an engine may choose where to leave and to arrive. */
    private static final double SLACK_DAYS = 0.07;

    /** Even with no slack, a leg that is exactly as long as the rules allow is moved inside that limit. */
    private static final double LEAST_SLACK_DAYS = 20 * Epochs.MARGIN_DAYS;

    private static final int LEG_EFFORT = 2;

    private final Servicing servicing;
    private final Engine engine;
    private final Estimates estimates;
    private final Rules rules;

    public EarthTransfers(Estimates estimates) {
        this.estimates = estimates;
        servicing = estimates.servicing();
        engine = estimates.engine();
        rules = servicing.rules();
    }

    @Override
    public Terrain terrain() {
        return new Terrain(
                /* steady= */ false,
                /* longLegs= */ true,
                rules.maxDsmPerLeg() == 0 && !rules.isElectric() && !rules.tows(),
                rules.tows() ? 4 : 14,
                rules.isElectric() ? 0.03 : 0.01);
    }

    /** An estimate includes what follows the shortest stay: a longer one, a tow and its hand-over. */
    @Override
    public double departureMjd2000(Visit visit) {
        return visit.arrivalMjd2000() + rules.minStayDays();
    }

    @Override
    public LegEstimate between(Debris from, Debris to) {
        return estimates.between(from, to);
    }

    @Override
    public LegEstimate fromPlace(Debris place, Debris to) {
        return estimates.fromPlace(place, to);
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
        if (!estimates.isAboveFloor(orbit, startMjd2000 + servicing.stayDays(debris))) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the mean perigee of debris %d is at %.0f km when the window opens, and min_altitude_km asks for more"
                            + " than %.0f, with a few km to spare. Lower that limit, or choose another object",
                    debris.id(),
                    MeanElements.perigeeAltitudeM(orbit.meanAt(startMjd2000)) / 1000,
                    rules.get(RuleKey.MIN_ALTITUDE_KM)));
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
        List<FlightPlan.Arrival> arrivals = itinerary.visits().stream()
                .map(visit -> new FlightPlan.Arrival(
                        servicing.scenario().catalogue().get(visit.debrisId()), visit.arrivalMjd2000()))
                .toList();
        FlightPlan plan = plan(itinerary.servicer(), arrivals, new Span(earliestMjd2000, latestMjd2000), SLACK_DAYS);
        return new FlightDriver(estimates, estimates.retimed(plan, 0), effort).fly();
    }

    /** The mission is a whole one, with a launch to the first object and a disposal after the second. */
    @Override
    public Mission flyLeg(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000, double slackDays)
            throws UnflyableException {
        double firstMjd2000 = departureMjd2000 - servicing.stayDays(from);
        Span window = new Span(rules.windowStartMjd2000(), rules.windowEndMjd2000());
        if (window.breachDays(firstMjd2000) > slackDays || window.breachDays(arrivalMjd2000) > slackDays) {
            throw new UnflyableException(Reasons.outsideWindow(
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
        OptionalInt servicer = servicing.scenario().servicerAt(from.id());
        FlightPlan.Arrival second = new FlightPlan.Arrival(to, arrivalMjd2000 - shiftDays);
        FlightPlan plan;
        if (servicing.passesItsPlace(servicing.scenario().vehicle(servicer))) {
            plan = leaving(plan(servicer, List.of(second), window, engineDays), departureMjd2000);
        } else {
            plan = new ChainDates(
                            estimates,
                            plan(
                                    servicer,
                                    List.of(new FlightPlan.Arrival(from, firstMjd2000 + shiftDays), second),
                                    window,
                                    engineDays),
                            spans)
                    .improved(0);
        }
        Mission mission = new FlightDriver(estimates, plan, LEG_EFFORT).fly();
        Reasons.requireFits(plan.vehicle(), mission);
        return mission;
    }

    /** A servicer that only starts from its place leaves it just when it is asked to. */
    private FlightPlan leaving(FlightPlan plan, double departureMjd2000) throws UnflyableException {
        if (departureMjd2000 < plan.earliestMjd2000()
                || plan.arrivalMjd2000(0) - departureMjd2000 > rules.maxLegDays()) {
            throw new UnflyableException("the servicer is free from " + Epochs.toDate(plan.earliestMjd2000())
                    + ", for a leg of at most max_leg_days. Choose other dates");
        }
        return new FlightPlan(
                plan.vehicle(),
                plan.arrivals(),
                departureMjd2000,
                departureMjd2000,
                plan.latestMjd2000(),
                plan.slackDays());
    }

    /** A launch's dates are narrowed to its life, with as much room before the planned mission as after it. */
    private FlightPlan plan(OptionalInt servicer, List<FlightPlan.Arrival> arrivals, Span dates, double slackDays)
            throws UnflyableException {
        requireTargets(arrivals);
        Vehicle vehicle = servicing.scenario().vehicle(servicer);
        double earliestMjd2000 = Math.max(dates.earliestMjd2000(), vehicle.earliestMjd2000());
        double latestMjd2000 = Math.min(dates.latestMjd2000(), vehicle.latestMjd2000());
        FlightPlan.Arrival first = arrivals.get(0);
        double startMjd2000 = first.mjd2000()
                - estimates
                        .start(vehicle, first.debris(), first.mjd2000(), earliestMjd2000)
                        .days();
        double lifeDays = vehicle.lifeDays() - Epochs.MARGIN_DAYS;
        if (latestMjd2000 - earliestMjd2000 > lifeDays) {
            FlightPlan.Arrival last = arrivals.get(arrivals.size() - 1);
            double endMjd2000 = last.mjd2000()
                    + rules.minStayDays()
                    + estimates.end(vehicle, last.debris(), last.mjd2000()).days();
            earliestMjd2000 = Math.max(
                    earliestMjd2000, Math.min(latestMjd2000 - lifeDays, (startMjd2000 + endMjd2000 - lifeDays) / 2));
            latestMjd2000 = Math.min(latestMjd2000, earliestMjd2000 + lifeDays);
        }
        return new FlightPlan(vehicle, arrivals, startMjd2000, earliestMjd2000, latestMjd2000, slackDays);
    }

    private void requireTargets(List<FlightPlan.Arrival> arrivals) throws UnflyableException {
        for (int visit = 0; visit < arrivals.size(); visit++) {
            Debris debris = arrivals.get(visit).debris();
            Optional<String> fault =
                    servicing.scenario().targets().whyNot(debris.id()).or(() -> whyUnreachable(debris));
            if (fault.isPresent()) {
                throw new UnflyableException(MissionPart.APPROACH, visit, fault.get());
            }
        }
    }
}
