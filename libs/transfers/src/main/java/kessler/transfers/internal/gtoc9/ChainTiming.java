package kessler.transfers.internal.gtoc9;

import java.util.Arrays;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.scenario.Ledger;

/**
 * The departure and arrival epochs of a chain of legs, improved by dynamic programming.
 *
 * <p>A round offers every epoch the same few shifts, so that epochs which a rule ties together can move together, and
 * takes the combination with the least launch mass.
 */
final class ChainTiming {
    static final double LEAST_TRANSFER_DAYS = 1e-4;

    /** The Δv of the leg with this index. */
    interface Costs {
        double mps(int leg, double departureMjd2000, double arrivalMjd2000);
    }

    /** The epochs that one end of a leg may take. */
    record Span(double earliestMjd2000, double latestMjd2000) {
        boolean holds(double epochMjd2000) {
            return epochMjd2000 >= earliestMjd2000 && epochMjd2000 <= latestMjd2000;
        }

        double clamp(double epochMjd2000) {
            return Math.max(earliestMjd2000, Math.min(latestMjd2000, epochMjd2000));
        }
    }

    private final Rules rules;
    private final Ledger ledger;
    private final Span departures;
    private final Span arrivals;
    private final double[] departuresMjd2000;
    private final double[] arrivalsMjd2000;

    /** The epochs must keep the rules by twice the time margin, and are changed in place. */
    ChainTiming(Rules rules, Span departures, Span arrivals, double[] departuresMjd2000, double[] arrivalsMjd2000) {
        this.rules = rules;
        ledger = Ledger.of(rules);
        this.departures = departures;
        this.arrivals = arrivals;
        this.departuresMjd2000 = departuresMjd2000;
        this.arrivalsMjd2000 = arrivalsMjd2000;
    }

    double departureMjd2000(int leg) {
        return departuresMjd2000[leg];
    }

    double arrivalMjd2000(int leg) {
        return arrivalsMjd2000[leg];
    }

    /** Whether any epoch has room to move by this much. */
    boolean hasRoom(double days) {
        return departures.latestMjd2000() - departures.earliestMjd2000() > days
                || arrivals.latestMjd2000() - arrivals.earliestMjd2000() > days;
    }

    /** One round. The first shift must be 0. */
    void improve(double[] shiftsDays, Costs costs) {
        int legs = arrivalsMjd2000.length;
        int count = shiftsDays.length;
        // By leg and by the shift of the arrival before it: the best departure · count + arrival.
        int[][] choices = new int[legs][count];
        double[] massesKg = new double[count];
        Arrays.fill(massesKg, rules.dryMassKg());
        for (int leg = legs - 1; leg >= 0; leg--) {
            double[] earlierKg = new double[count];
            Arrays.fill(earlierKg, Double.POSITIVE_INFINITY);
            for (int choice = 0; choice < count * count; choice++) {
                double departure = departuresMjd2000[leg] + shiftsDays[choice / count];
                double arrival = arrivalsMjd2000[leg] + shiftsDays[choice % count];
                double afterKg = massesKg[choice % count] + rules.kitMassKg();
                double beforeKg = Double.NaN;
                for (int earlier = 0; earlier < (leg == 0 ? 1 : count) && Double.isFinite(afterKg); earlier++) {
                    double previous = leg == 0
                            ? departure - rules.minStayDays() - Epochs.MARGIN_DAYS
                            : arrivalsMjd2000[leg - 1] + shiftsDays[earlier];
                    if (isAllowed(previous, departure, arrival)) {
                        if (Double.isNaN(beforeKg)) {
                            beforeKg = afterKg * ledger.growth(costs.mps(leg, departure, arrival));
                        }
                        if (beforeKg < earlierKg[earlier]) {
                            earlierKg[earlier] = beforeKg;
                            choices[leg][earlier] = choice;
                        }
                    }
                }
            }
            massesKg = earlierKg;
        }
        int earlier = 0;
        for (int leg = 0; leg < legs && Double.isFinite(massesKg[0]); leg++) {
            int choice = choices[leg][earlier];
            earlier = choice % count;
            departuresMjd2000[leg] += shiftsDays[choice / count];
            arrivalsMjd2000[leg] += shiftsDays[earlier];
        }
    }

    private boolean isAllowed(double previousArrival, double departure, double arrival) {
        return departures.holds(departure)
                && arrivals.holds(arrival)
                && departure - previousArrival >= rules.minStayDays() + Epochs.MARGIN_DAYS / 2
                && arrival - previousArrival <= rules.maxLegDays() - Epochs.MARGIN_DAYS / 2
                && arrival - departure >= LEAST_TRANSFER_DAYS / 2;
    }
}
