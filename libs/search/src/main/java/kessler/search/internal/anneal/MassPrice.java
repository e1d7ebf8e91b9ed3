package kessler.search.internal.anneal;

import static kessler.search.internal.anneal.Objective.LAUNCH;

import java.util.Arrays;
import kessler.scenario.MassBudget;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/** Where all stops are alike: the price of one vehicle's mass by its visits and its Δv, tabulated when first needed. */
final class MassPrice implements RoutePrice {
    private static final int UNITS_PER_KNOT = 32;
    private static final int SLOPE_UNITS = 256;
    private static final double[] UNKNOWN = {};

    private final Assignment assignment;
    private final double dryMassKg;
    private final double perKg2;
    private final double unitMps;
    private final boolean firm;
    private final double tankKg;
    private final double[][] byVisits = new double[Route.MAX_STOPS + 2][];

    private double last;

    MassPrice(Assignment assignment, double dryMassKg, double perKg2, double unitMps, boolean firm, double reserve) {
        this.assignment = assignment;
        this.dryMassKg = dryMassKg;
        this.perKg2 = perKg2;
        this.unitMps = unitMps;
        this.firm = firm;
        tankKg = assignment.vehicle().tankKg() * (1 - reserve);
        Arrays.fill(byVisits, UNKNOWN);
    }

    @Override
    public double of(Route route) {
        last = of(route.size(), route.units());
        return last;
    }

    @Override
    public double kept(Route route) {
        return of(route.keptSize(), route.keptUnits());
    }

    @Override
    public double with(Route route, int target, int position, int units) {
        last = of(route.size() + 1, units);
        return last;
    }

    @Override
    public double leastWith(Route route, int target, int position) {
        return 0;
    }

    @Override
    public double outlay() {
        return last;
    }

    private double of(int visits, int units) {
        if (visits == 0) {
            return 0;
        }
        if (units >= MinPlus.NEVER) {
            return FORBIDDEN;
        }
        double[] knots = byVisits[visits];
        if (knots.length == 0) {
            knots = tabulate(visits);
        }
        int knot = units / UNITS_PER_KNOT;
        return knots[knot] + (knots[knot + 1] - knots[knot]) * (units % UNITS_PER_KNOT) / UNITS_PER_KNOT;
    }

    @Override
    public double slope(Route route) {
        int visits = route.size() + 1;
        int at = Math.min(route.units(), MinPlus.NEVER / 5);
        return Math.min(of(visits, at + SLOPE_UNITS) - of(visits, at), LAUNCH / 4) / SLOPE_UNITS;
    }

    /** Up to the limit the price follows the launch mass, and beyond it grows ever faster. */
    private double[] tabulate(int stops) {

        double[] knots = new double[MinPlus.NEVER / UNITS_PER_KNOT + 2];
        boolean over = false;
        double slope = 0;
        double steepening = 0;
        for (int knot = 0; knot < knots.length; knot++) {
            if (over) {
                slope = Math.min(slope + steepening, 2 * LAUNCH);
                knots[knot] = knots[knot - 1] + slope;
                continue;
            }
            MassBudget load = assignment.profile().usualLoad(stops, knot * UNITS_PER_KNOT * unitMps);
            double loadKg = load.startKg() - dryMassKg;
            knots[knot] = perKg2 * loadKg * loadKg;
            over = knot > 0
                    && (load.propellantKg() > tankKg
                            || assignment.vehicle().brokenBy(load).isPresent());
            if (over) {
                slope = (knots[knot] - knots[knot - 1]) * (firm ? 20 : 1);
                // A tenth past the limit, an average leg costs more than its debris is worth.
                steepening = LAUNCH * stops / knot / (0.1 * knot);
                knots[knot] += firm ? Objective.BREACH : 0;
            }
        }
        byVisits[stops] = knots;
        return knots;
    }
}
