package kessler.transfers.stress;

import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Segment;
import kessler.orbits.Visit;
import kessler.scenario.Disposal;
import kessler.scenario.Disposals;
import kessler.scenario.Ledger;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scenario.Vehicle;
import kessler.transfers.Models;
import kessler.transfers.internal.earth.Estimates;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/**
 * A flown mission, whose order is timed again in other worlds. An estimate there is the flown Δv plus the change in the
 * estimate, line by line, so that the estimator's own error cancels. Thread-safe.
 */
final class PlannedMission {
    /** A flight starts up to a few revolutions after the date that its estimate gives. */
    private static final double START_SLACK_DAYS = 0.25;

    /** Dates closer than this differ by less than the estimates can tell. */
    private static final double FINEST_STEP_DAYS = 2;

    private final Scenario scenario;
    private final Mission mission;
    private final Vehicle vehicle;
    private final double handsOnMjd2000;
    private final Spending flown;
    private final Spending estimated;

    /** The last date is when it must be over for the next launch, if both are on time. */
    PlannedMission(Scenario scenario, Mission mission, double handsOnMjd2000) {
        this.scenario = scenario;
        this.mission = mission;
        this.handsOnMjd2000 = handsOnMjd2000;
        vehicle = scenario.vehicle(mission.servicer());
        flown = Spending.of(mission);
        Spending estimate = Models.estimates(scenario).spending(late(0));
        // A mission flown at the engine's limit may be beyond the estimator at its own dates, and then has no anchor.
        estimated = estimate.deltaVMps() < TransferModel.HOPELESS_MPS ? estimate : flown;
    }

    /** All the propellant on board. */
    double propellantKg() {
        return vehicle.carries(mission).propellantKg();
    }

    Sample estimate(Scenario world, int lateDays) {
        Estimates estimates = Models.estimates(world);
        FlightPlan late = late(lateDays);
        try {
            FlightPlan dates = retimed(estimates, late);
            return timed(world, dates, flown.changed(estimated, estimates.spending(dates)), false);
        } catch (UnflyableException e) {
            return new Sample.Unflyable(
                    mission.endMjd2000() + lateDays > late.latestMjd2000()
                            ? "the mission cannot be over by " + Epochs.toDate(late.latestMjd2000())
                                    + ", when its window closes"
                            : e.reason());
        }
    }

    Sample fly(Sample.Timed sample) {
        FlightPlan dates = sample.dates();
        Itinerary itinerary = new Itinerary(
                mission.servicer(),
                dates.arrivals().stream()
                        .map(arrival -> new Visit(
                                arrival.debris().id(),
                                arrival.mjd2000(),
                                arrival.mjd2000()
                                        + scenario.stayDays(arrival.debris().id())))
                        .toList());
        try {
            Mission again =
                    Models.transfers(sample.world()).fly(itinerary, dates.earliestMjd2000(), dates.latestMjd2000(), 1);
            return timed(sample.world(), dates, Spending.of(again).with(flown.kits()), true);
        } catch (UnflyableException e) {
            return new Sample.Unflyable(e.reason());
        }
    }

    /** Whether all that the plan leaves to decay, on its own dates, comes down in time in this world. */
    boolean comesDownIn(Scenario world) {
        Disposals disposals = world.disposals();
        return Stream.concat(
                        mission.parts(Segment.Phase.STAY).stream().map(stay -> disposals.ofObject(mission, stay)),
                        Stream.of(disposals.ofServicer(mission)))
                .allMatch(end -> end.rule() != Disposal.Rule.DECAY
                        || (end.reentryMjd2000() != null
                                && end.reentryMjd2000() - end.startMjd2000() <= disposals.lifetimeDays()));
    }

    /** Small steps are tried only where large ones find no dates. */
    private static FlightPlan retimed(Estimates estimates, FlightPlan plan) throws UnflyableException {
        try {
            return estimates.retimed(plan, FINEST_STEP_DAYS);
        } catch (UnflyableException tooCoarse) {
            return estimates.retimed(plan, 0);
        }
    }

    /** The servicer starts with all that it was given, and so pays for carrying what it does not burn. */
    private Sample timed(Scenario world, FlightPlan dates, Spending spending, boolean isFlown) {
        double leftKg = spending.lines().stream()
                .mapToDouble(line -> line.stop().kit().massKg())
                .sum();
        double burntKg =
                mission.launchMassKg() - leftKg - Ledger.of(scenario.rules()).endKg(mission.launchMassKg(), spending);
        return new Sample.Timed(world, dates, spending.deltaVMps(), burntKg, isFlown);
    }

    /** The planned dates, for a start no sooner than so many days after the planned one. The next launch is as late. */
    private FlightPlan late(int days) {
        double startMjd2000 = mission.startMjd2000() + days;
        double earliestMjd2000 =
                days > 0 ? startMjd2000 : Math.max(vehicle.earliestMjd2000(), startMjd2000 - START_SLACK_DAYS);
        double latestMjd2000 =
                Math.min(Math.min(vehicle.latestMjd2000(), handsOnMjd2000 + days), startMjd2000 + vehicle.lifeDays());
        List<FlightPlan.Arrival> arrivals = mission.itinerary().visits().stream()
                .map(visit ->
                        new FlightPlan.Arrival(scenario.catalogue().get(visit.debrisId()), visit.arrivalMjd2000()))
                .toList();
        return new FlightPlan(vehicle, arrivals, startMjd2000, earliestMjd2000, latestMjd2000, 0);
    }
}
