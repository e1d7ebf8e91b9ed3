package kessler.transfers.stress;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.scenario.Scenario;
import kessler.transfers.Models;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Retiming;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.earth.Spending;
import kessler.transfers.model.UnflyableException;

/**
 * A flown mission, whose order is timed again in other worlds. An estimate there is the flown Δv plus the change in the
 * estimate, line by line, so that the estimator's own error cancels. Thread-safe.
 */
final class PlannedMission {
    /** A flight starts up to a few revolutions after the date that its estimate gives. */
    private static final double START_SLACK_DAYS = 0.25;

    private final Servicing servicing;
    private final Mission timeline;
    private final double startMjd2000;
    private final List<FlightPlan.Stop> stops = new ArrayList<>();
    private final Spending flown;
    private final Spending estimated;

    PlannedMission(Scenario scenario, Mission mission) {
        servicing = new Servicing(scenario);
        timeline = mission;
        startMjd2000 = mission.startMjd2000();
        timeline.servicer().stream()
                .filter(servicer -> !scenario.removesItsPlace(servicer))
                .mapToObj(servicer ->
                        scenario.catalogue().get(servicing.inOrbit(servicer).atId()))
                .forEach(place -> stops.add(new FlightPlan.Stop(place, startMjd2000)));
        for (Visit visit : mission.itinerary().visits()) {
            stops.add(new FlightPlan.Stop(scenario.catalogue().get(visit.debrisId()), visit.arrivalMjd2000()));
        }
        flown = Spending.of(timeline, late(0));
        estimated = ownEstimate();
    }

    /** All the propellant on board. */
    double propellantKg() {
        return timeline.segments().get(0).massKg()
                - servicing.rules().dryMassKg()
                - timeline.kits() * servicing.kitKg();
    }

    Sample estimate(Scenario world, int lateDays) {
        Retiming retiming = retiming(world);
        try {
            FlightPlan dates = retiming.retimed(late(lateDays));
            return timed(world, dates, flown.changed(estimated, retiming.estimate(dates)), false);
        } catch (UnflyableException e) {
            return new Sample.Unflyable(e.reason());
        }
    }

    Sample fly(Sample.Timed sample) {
        FlightPlan dates = sample.dates();
        Itinerary itinerary = new Itinerary(dates.stops().stream()
                .map(stop -> new Visit(
                        stop.debris().id(),
                        stop.arrivalMjd2000(),
                        stop.arrivalMjd2000() + servicing.stayDays(stop.debris())))
                .toList());
        try {
            Mission mission =
                    Models.transfers(sample.world()).fly(itinerary, dates.earliestMjd2000(), dates.latestMjd2000(), 1);
            return timed(sample.world(), dates, Spending.of(mission, dates), true);
        } catch (UnflyableException e) {
            return new Sample.Unflyable(e.reason());
        }
    }

    private Sample timed(Scenario world, FlightPlan dates, Spending spending, boolean isFlown) {
        return new Sample.Timed(
                world,
                dates,
                spending.deltaVMps(servicing),
                spending.propellantKg(servicing, timeline.kits()),
                isFlown);
    }

    /** The planned dates, for a start no sooner than so many days after the planned one. */
    private FlightPlan late(int days) {
        double freeMjd2000 = timeline.servicer().stream()
                .mapToDouble(servicer -> servicing.inOrbit(servicer).dateMjd2000())
                .reduce(servicing.rules().windowStartMjd2000(), Math::max);
        double earliestMjd2000 =
                days > 0 ? startMjd2000 + days : Math.max(freeMjd2000, startMjd2000 - START_SLACK_DAYS);
        return new FlightPlan(
                timeline.servicer(), stops, earliestMjd2000, servicing.rules().windowEndMjd2000(), 0);
    }

    /** A mission flown at the engine's limit may be beyond the estimator at its own dates, and then has no anchor. */
    private Spending ownEstimate() {
        Spending estimate = retiming(servicing.scenario()).estimate(late(0));
        return estimate.isPossible() ? estimate : flown;
    }

    private static Retiming retiming(Scenario world) {
        Servicing there = new Servicing(world);
        return new Retiming(there, Models.engine(there));
    }
}
