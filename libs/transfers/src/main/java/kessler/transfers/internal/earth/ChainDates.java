package kessler.transfers.internal.earth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.MissionProfile.Passage;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/**
 * The arrival dates of a chain of objects, improved on estimates by dynamic programming. A round offers every date the
 * same few shifts. A broken limit has a price, so that dates which start outside the limits are drawn inside.
 */
final class ChainDates {
    private static final double[] STEPS_DAYS = {12, 5, 2, 0.7, 0.25, 0.08};
    private static final int SHIFTS = 13;
    private static final int MOST_REPEATS = 8;

    /** The price of breaking a limit at all, and of each day by which it is broken. */
    private static final double BREACH_MPS = 1e6;

    /** Of two timings that cost the same, the one that moves less wins. */
    private static final double MOVE_MPS_PER_DAY = 1e-4;

    /** The dates that one arrival may take. */
    record Span(double earliestMjd2000, double latestMjd2000) {
        double breachDays(double epochMjd2000) {
            return Math.max(earliestMjd2000 - epochMjd2000, epochMjd2000 - latestMjd2000);
        }
    }

    private final Estimates estimates;
    private final Rules rules;
    private final FlightPlan plan;
    private final List<Span> spans;
    private final List<LegEstimate> legs = new ArrayList<>();
    private final double[] arrivalsMjd2000;

    /** The Δv of the way to each stop counts the more, the more kits are still on board. */
    private final double[] weights;

    ChainDates(Estimates estimates, FlightPlan plan, List<Span> spans) {
        this.estimates = estimates;
        rules = estimates.servicing().rules();
        this.plan = plan;
        this.spans = spans;
        arrivalsMjd2000 = plan.arrivals().stream()
                .mapToDouble(FlightPlan.Arrival::mjd2000)
                .toArray();
        for (int stop = 1; stop < arrivalsMjd2000.length; stop++) {
            legs.add(estimates.between(plan.debris(stop - 1), plan.debris(stop)));
        }
        weights = new double[arrivalsMjd2000.length];
        double kitsKg = 0;
        for (int stop = plan.lastVisit(); stop >= 0; stop--) {
            kitsKg += Math.min(
                    Float.MAX_VALUE,
                    estimates
                            .servicing()
                            .scenario()
                            .stop(plan.debris(stop).id(), arrivalsMjd2000[stop])
                            .kit()
                            .massKg());
            weights[stop] = 1 + kitsKg / rules.dryMassKg();
        }
    }

    /** The plan with the best dates found, all of which keep the limits. None is shifted by less than the finest step. */
    FlightPlan improved(double finestStepDays) throws UnflyableException {
        for (double stepDays :
                Arrays.stream(STEPS_DAYS).filter(days -> days >= finestStepDays).toArray()) {
            int repeats = 0;
            while (round(stepDays) && repeats < MOST_REPEATS) {
                repeats++;
            }
        }
        requireFlyable();
        List<FlightPlan.Arrival> arrivals = IntStream.rangeClosed(0, legs.size())
                .mapToObj(stop -> new FlightPlan.Arrival(plan.debris(stop), arrivalsMjd2000[stop]))
                .toList();
        return new FlightPlan(
                plan.vehicle(),
                arrivals,
                arrivalsMjd2000[0] - start(arrivalsMjd2000[0]).days(),
                plan.earliestMjd2000(),
                plan.latestMjd2000(),
                plan.slackDays());
    }

    private void requireFlyable() throws UnflyableException {
        int last = legs.size();
        if (start(arrivalsMjd2000[0]).deltaVMps() >= TransferModel.HOPELESS_MPS) {
            throw new UnflyableException(
                    MissionPart.APPROACH,
                    0,
                    "debris " + plan.debris(0).id() + " cannot be reached around " + Epochs.toDate(arrivalsMjd2000[0])
                            + " from "
                            + (plan.vehicle().isLaunched() ? "a launch that is on offer" : "the servicer's place")
                            + " within max_leg_days. Give it longer, or other dates");
        }
        boolean fits =
                startMps(arrivalsMjd2000[0]) < BREACH_MPS && endMps(arrivalsMjd2000[last]) < TransferModel.HOPELESS_MPS;
        for (int leg = 0; leg < last; leg++) {
            double mps = legMps(leg, arrivalsMjd2000[leg], arrivalsMjd2000[leg + 1]);
            fits &= mps < BREACH_MPS;
            if (fits && mps >= TransferModel.HOPELESS_MPS) {
                throw new UnflyableException(
                        MissionPart.APPROACH,
                        leg + 1,
                        "the leg from debris " + plan.debris(leg).id() + " to "
                                + plan.debris(leg + 1).id()
                                + " cannot be flown in the time that its dates and max_leg_days allow, or while both are above min_altitude_km. Give it longer, or other dates");
            }
        }
        if (!fits) {
            throw new UnflyableException("the mission, with its launch and disposal, does not fit between "
                    + Epochs.toDate(plan.earliestMjd2000()) + " and " + Epochs.toDate(plan.latestMjd2000())
                    + ". Give it more time, or fewer debris");
        }
    }

    private Passage start(double arrivalMjd2000) {
        return estimates.start(plan.vehicle(), plan.debris(0), arrivalMjd2000, plan.earliestMjd2000());
    }

    /** Whether any date moved as far as it could. */
    private boolean round(double stepDays) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the flight was interrupted");
        }
        int last = legs.size();
        int[][] nextShifts = new int[last][SHIFTS];
        double[] restMps = new double[SHIFTS];
        Arrays.setAll(restMps, shift -> endMps(date(last, shift, stepDays)) + moveMps(shift, stepDays));
        for (int leg = last - 1; leg >= 0; leg--) {
            double[] laterMps = restMps;
            restMps = new double[SHIFTS];
            Arrays.fill(restMps, Double.POSITIVE_INFINITY);
            for (int shift = 0; shift < SHIFTS; shift++) {
                for (int next = 0; next < SHIFTS; next++) {
                    double mps =
                            weights[leg + 1] * legMps(leg, date(leg, shift, stepDays), date(leg + 1, next, stepDays))
                                    + moveMps(shift, stepDays)
                                    + laterMps[next];
                    if (mps < restMps[shift]) {
                        restMps[shift] = mps;
                        nextShifts[leg][shift] = next;
                    }
                }
            }
        }
        int best = 0;
        for (int shift = 0; shift < SHIFTS; shift++) {
            restMps[shift] += weights[0] * startMps(date(0, shift, stepDays));
            best = restMps[shift] < restMps[best] ? shift : best;
        }
        boolean far = false;
        for (int stop = 0; stop <= last; stop++) {
            arrivalsMjd2000[stop] = date(stop, best, stepDays);
            far |= best == 0 || best == SHIFTS - 1;
            best = stop < last ? nextShifts[stop][best] : best;
        }
        return far;
    }

    private double date(int stop, int shift, double stepDays) {
        return arrivalsMjd2000[stop] + shiftDays(shift, stepDays);
    }

    private static double shiftDays(int shift, double stepDays) {
        return (shift - (SHIFTS - 1) / 2.0) * stepDays;
    }

    private static double moveMps(int shift, double stepDays) {
        return MOVE_MPS_PER_DAY * Math.abs(shiftDays(shift, stepDays));
    }

    private double startMps(double arrivalMjd2000) {
        Passage launch = start(arrivalMjd2000);
        return Math.min(launch.deltaVMps(), BREACH_MPS)
                + breachMps(plan.earliestMjd2000() + launch.days() - arrivalMjd2000)
                + breachMps(spans.get(0).breachDays(arrivalMjd2000));
    }

    private double legMps(int leg, double previousMjd2000, double arrivalMjd2000) {
        return legs.get(leg).estimateMps(previousMjd2000 + rules.minStayDays(), arrivalMjd2000)
                + breachMps(
                        arrivalMjd2000 - previousMjd2000 + plan.slackDays() + Epochs.MARGIN_DAYS - rules.maxLegDays())
                + breachMps(spans.get(leg + 1).breachDays(arrivalMjd2000));
    }

    private double endMps(double arrivalMjd2000) {
        Passage end = estimates.end(plan.vehicle(), plan.debris(legs.size()), arrivalMjd2000);
        return Math.min(end.deltaVMps(), BREACH_MPS)
                + breachMps(arrivalMjd2000 + rules.minStayDays() + end.days() - plan.latestMjd2000());
    }

    private static double breachMps(double days) {
        return days > 0 ? BREACH_MPS * (1 + days) : 0;
    }
}
