package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.HashMap;
import java.util.Map;
import kessler.orbits.Rules;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;

/**
 * What the search minimises: a price for each route's mass and for each target left out.
 *
 * <p>Prices are in a unit of their own, in which a typical launch costs {@link #LAUNCH}, so that one temperature suits
 * every set of rules. Mass has a price even where the rules give it none, because a lighter mission has room for more.
 * A soft search may cross the limits on propellant and budget, at a price; a firm one may not.
 */
final class Objective {
    static final double LAUNCH = 55;

    /** The price of crossing a limit in a firm search. */
    static final double BREACH = 1000 * LAUNCH;

    private final Rules rules;
    private final double unitMps;
    private final boolean firm;
    private final double reserve;
    private final double perMeur;
    private final double leastPerKg2;
    private final double perKg2;
    private final double budgetMeur;
    private final double[] leaving;
    private final Map<Vehicle, MassPrice> massPrices = new HashMap<>();

    /** The reserve is the share of the tank that is kept for surprises in flight. */
    Objective(SearchProblem problem, double unitMps, boolean firm, double reserve) {
        Heuristics.Prices prices = HEURISTICS.prices();
        rules = problem.rules();
        this.unitMps = unitMps;
        this.firm = firm;
        this.reserve = reserve;
        double[] valuesMeur = problem.targets().stream()
                .mapToDouble(target -> problem.worthMeur(target.id()))
                .toArray();
        double fullKg = fullKg(problem);
        perMeur = LAUNCH / launchMeur(problem);
        double earthLoad = firm ? prices.earthFirmLoad() : prices.earthSoftLoad();
        leastPerKg2 = (rules.isEarth() ? earthLoad : prices.leastLoad()) * LAUNCH / (fullKg * fullKg);
        perKg2 = Math.max(perMeur * rules.alphaMeurPerKg2(), leastPerKg2);
        budgetMeur = problem.budgetMeur();
        leaving = new double[valuesMeur.length];
        for (int target = 0; target < leaving.length; target++) {
            double value = perMeur * valuesMeur[target];
            leaving[target] = problem.mustGo(problem.targets().get(target).id())
                    ? Math.max(value, (firm ? prices.firmMust() : prices.softMust()) * LAUNCH)
                    : firm ? value : prices.softValue() * value;
        }
    }

    /** The money that has the price of a typical launch. Where launches are limited, it is a typical target's value. */
    static double launchMeur(SearchProblem problem) {
        Rules rules = problem.rules();
        double typicalMeur = problem.targets().stream()
                .mapToDouble(target -> problem.worthMeur(target.id()))
                .filter(meur -> meur > 0)
                .average()
                .orElse(LAUNCH);
        boolean limited = rules.maxLaunches().isPresent()
                || problem.scenario().worths().usualLaunches().isPresent()
                || rules.budgetMeur().isPresent();
        double fullMeur = rules.alphaMeurPerKg2() * Math.pow(fullKg(problem), 2);
        double launchMeur = Math.max(rules.baseCostMeur(), fullMeur / 1.1);
        return limited || launchMeur <= 0 ? typicalMeur : Math.min(launchMeur, typicalMeur);
    }

    /** A full tank, and the usual kits. */
    private static double fullKg(SearchProblem problem) {
        Rules rules = problem.rules();
        int stops = Math.min(HEURISTICS.prices().usualKits(), problem.launcher().mostVisits());
        return rules.maxPropellantKg()
                + problem.launcher().profile().usualLoad(stops, 0).kitsKg()
                + 1;
    }

    double leaving(int target) {
        return leaving[target];
    }

    double launch() {
        return perMeur * rules.baseCostMeur();
    }

    MassPrice massPrice(Vehicle vehicle) {
        return massPrices.computeIfAbsent(
                vehicle,
                unused -> new MassPrice(
                        vehicle,
                        rules.dryMassKg(),
                        vehicle.isLaunched() ? perKg2 : leastPerKg2,
                        unitMps,
                        firm,
                        reserve));
    }

    /** The price of going over the budget, for so many launches whose masses have this price in all. */
    double overBudget(int launches, double massPrice) {
        if (budgetMeur == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double massMeur = massPrice / perKg2 * rules.alphaMeurPerKg2();
        double overMeur = launches * rules.baseCostMeur() + HEURISTICS.prices().budgetSafety() * massMeur - budgetMeur;
        return overMeur <= 0 ? 0 : (firm ? BREACH : 0) + HEURISTICS.prices().overBudget() * perMeur * overMeur;
    }
}
