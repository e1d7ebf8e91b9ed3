package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Arrays;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/**
 * What the search minimises: a price for each route's mass and for each target left out.
 *
 * <p>Prices are in a unit of their own, in which a typical launch costs {@link #LAUNCH}, so that one temperature suits
 * every set of rules. Mass has a price even where the rules give it none, because a lighter mission has room for more.
 * A soft search may cross the limits on propellant and budget, at a price; a firm one may not.
 */
final class Objective {
    static final double LAUNCH = 55;
    static final double FORBIDDEN = 1e6;

    private static final int UNITS_PER_KNOT = 32;
    private static final double[] UNKNOWN = {};

    private final Rules rules;
    private final double unitMps;
    private final boolean firm;
    private final double perMeur;
    private final double perKg2;
    private final double tankKg;
    private final double budgetMeur;
    private final double[] leaving;
    private final double[][] bySize = new double[Route.MAX_STOPS + 2][];

    /** The reserve is the share of the tank that is kept for surprises in flight. */
    Objective(SearchProblem problem, double unitMps, boolean firm, double reserve) {
        rules = problem.rules();
        this.unitMps = unitMps;
        this.firm = firm;
        double[] valuesMeur = problem.targets().stream()
                .mapToDouble(target -> rules.valueMeur(target.id()))
                .toArray();
        double typicalMeur =
                Arrays.stream(valuesMeur).filter(v -> v > 0).average().orElse(LAUNCH);
        double fullKg = rules.maxPropellantKg() + HEURISTICS.prices().usualKits() * rules.kitMassKg() + 1;
        double fullMeur = rules.alphaMeurPerKg2() * fullKg * fullKg;
        boolean limited = rules.maxLaunches().isPresent() || rules.budgetMeur().isPresent();
        double launchMeur = Math.max(rules.baseCostMeur(), fullMeur / 1.1);
        perMeur = LAUNCH / (limited || launchMeur <= 0 ? typicalMeur : Math.min(launchMeur, typicalMeur));
        perKg2 = Math.max(
                perMeur * rules.alphaMeurPerKg2(), HEURISTICS.prices().leastLoad() * LAUNCH / (fullKg * fullKg));
        tankKg = rules.maxPropellantKg() * (1 - reserve);
        budgetMeur = problem.budgetMeur();
        leaving = new double[valuesMeur.length];
        for (int target = 0; target < leaving.length; target++) {
            boolean must =
                    rules.mustRemove().contains(problem.targets().get(target).id());
            double value = perMeur * valuesMeur[target];
            leaving[target] = must
                    ? Math.max(
                            value,
                            (firm
                                            ? HEURISTICS.prices().firmMust()
                                            : HEURISTICS.prices().softMust())
                                    * LAUNCH)
                    : firm ? value : HEURISTICS.prices().softValue() * value;
        }
        Arrays.fill(bySize, UNKNOWN);
    }

    double leaving(int target) {
        return leaving[target];
    }

    double launch() {
        return perMeur * rules.baseCostMeur();
    }

    /** The price of a route's mass. */
    double route(int stops, int units) {
        if (units >= MinPlus.NEVER) {
            return FORBIDDEN;
        }
        double[] knots = bySize[stops];
        if (knots.length == 0) {
            knots = tabulate(stops);
        }
        int knot = units / UNITS_PER_KNOT;
        return knots[knot] + (knots[knot + 1] - knots[knot]) * (units % UNITS_PER_KNOT) / UNITS_PER_KNOT;
    }

    /** Roughly the price of one more unit of Δv, the limit aside. */
    double slope(int stops, int units) {
        int at = Math.min(units, MinPlus.NEVER / 5);
        return Math.min(route(stops, at + 256) - route(stops, at), LAUNCH / 4) / 256;
    }

    /** Up to the limit the price follows the rocket equation, and beyond it grows ever faster. */
    private double[] tabulate(int stops) {
        double[] knots = new double[MinPlus.NEVER / UNITS_PER_KNOT + 2];
        boolean over = false;
        double slope = 0;
        double steepening = 0;
        for (int knot = 0; knot < knots.length && stops > 0; knot++) {
            if (over) {
                slope = Math.min(slope + steepening, 2 * LAUNCH);
                knots[knot] = knots[knot - 1] + slope;
                continue;
            }
            double massKg = Vehicle.launchMassKg(rules, stops, knot * UNITS_PER_KNOT * unitMps);
            double loadKg = massKg - rules.dryMassKg();
            knots[knot] = perKg2 * loadKg * loadKg;
            over = knot > 0 && Vehicle.propellantKg(rules, stops, massKg) > tankKg;
            if (over) {
                slope = (knots[knot] - knots[knot - 1]) * (firm ? 20 : 1);
                // A tenth past the limit, an average leg costs more than its debris is worth.
                steepening = LAUNCH * stops / knot / (0.1 * knot);
                knots[knot] += firm ? 1000 * LAUNCH : 0;
            }
        }
        bySize[stops] = knots;
        return knots;
    }

    /** The price of going over the budget, for so many launches whose masses have this price in all. */
    double overBudget(int launches, double massPrice) {
        if (budgetMeur == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double massMeur = massPrice / perKg2 * rules.alphaMeurPerKg2();
        double overMeur = launches * rules.baseCostMeur() + HEURISTICS.prices().budgetSafety() * massMeur - budgetMeur;
        return overMeur <= 0
                ? 0
                : (firm ? 1000 * LAUNCH : 0) + HEURISTICS.prices().overBudget() * perMeur * overMeur;
    }
}
