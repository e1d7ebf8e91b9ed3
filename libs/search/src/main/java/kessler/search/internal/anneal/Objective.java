package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import kessler.orbits.Rules;
import kessler.scenario.MassBudget;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.Route;
import kessler.search.internal.timing.Weighing;

/**
 * What an anneal minimises: a price for each route and for each target left out.
 *
 * <p>Prices are in a unit of their own, in which a typical launch costs {@link #LAUNCH}, so that one temperature suits
 * every set of rules. Until the end, mass has a price even where the rules give it none, because a lighter mission has
 * room for more.
 */
final class Objective {
    static final double LAUNCH = 55;

    /** The price of crossing a limit in a firm search. */
    static final double BREACH = 1000 * LAUNCH;

    /** A tenth past a limit costs twice the worth that it usually has room for. */
    private static final double STEEPENING = 10;

    /** How many times the worth that it usually buys, money over the budget costs at least. */
    private static final double OVERSPENT = 3;

    enum Rigour {
        /** The limits on mass and budget may be crossed, at a price. */
        SOFT,
        FIRM,
        /** Firm, and with no price but the cost model's. */
        EXACT
    }

    private final SearchProblem problem;
    private final Rigour rigour;
    private final double reserve;
    private final double perMeur;
    private final double perSpentMeur;
    private final double perOverspentMeur;
    private final double fullLoad;
    private final double leastPerKg2;
    private final double perKg2;
    private final double emptyLaunchMeur;
    private final double budgetMeur;
    private final double[] leaving;
    private final Map<Assignment, MassPrice> massPrices = new HashMap<>();

    /** The reserve is the share of the tank that is kept for surprises in flight. */
    Objective(SearchProblem problem, Rigour rigour, double reserve) {
        Heuristics.Prices prices = HEURISTICS.prices();
        this.problem = problem;
        this.rigour = rigour;
        this.reserve = reserve;
        boolean firm = rigour != Rigour.SOFT;
        double fullKg = fullKg(problem);
        perMeur = LAUNCH / launchMeur(problem);
        double load = problem.terrain().longLegs()
                ? (firm ? prices.longFirmLoad() : prices.longSoftLoad())
                : prices.leastLoad();
        fullLoad = rigour == Rigour.EXACT ? 0 : load * LAUNCH;
        leastPerKg2 = fullLoad / (fullKg * fullKg);
        perKg2 = Math.max(perMeur * problem.rules().alphaMeurPerKg2(), leastPerKg2);
        emptyLaunchMeur = problem.costs().emptyLaunchMeur();
        budgetMeur = problem.budgetMeur();
        double bought = Double.isFinite(budgetMeur) && !problem.isPricedByCount()
                ? LAUNCH
                        * problem.usualStops()
                        / Math.max(1e-9, problem.launcher().costMeur((int) problem.usualStops(), 0))
                : 0;
        perSpentMeur = Math.max(
                perMeur, rigour == Rigour.EXACT ? 0 : bought * (firm ? prices.firmScarcity() : prices.softScarcity()));
        perOverspentMeur = Math.max(prices.overBudget() * perMeur, OVERSPENT * bought);
        leaving = Arrays.stream(problem.worthsMeur())
                .map(meur -> firm ? perMeur * meur : prices.softValue() * (perMeur * meur))
                .toArray();
        for (int id : problem.requiredIds()) {
            if (problem.isTarget(id)) {
                leaving[problem.indexOf(id)] =
                        perMeur * mustMeur(problem, id, firm ? prices.firmMust() : prices.softMust());
            }
        }
    }

    /** The loss that has the price of a typical launch. Where launches are limited, it is a typical target's worth. */
    static double launchMeur(SearchProblem problem) {
        Rules rules = problem.rules();
        double typicalMeur = problem.typicalWorthMeur().orElse(LAUNCH);
        boolean limited = rules.maxLaunches().isPresent()
                || problem.scenario().worths().usualLaunches().isPresent()
                || rules.budgetMeur().isPresent();
        double launchMeur = launchMoneyMeur(problem);
        return limited || launchMeur <= 0 ? typicalMeur : Math.min(launchMeur, typicalMeur);
    }

    /** The loss of leaving an object that must go: its worth, or so many typical launches. */
    static double mustMeur(SearchProblem problem, int debrisId, double launches) {
        return Math.max(problem.costs().worthMeur(debrisId), launches * launchMeur(problem));
    }

    /** About what a launch costs in money. */
    static double launchMoneyMeur(SearchProblem problem) {
        double fullMeur = problem.rules().alphaMeurPerKg2() * Math.pow(fullKg(problem), 2);
        return Math.max(problem.costs().emptyLaunchMeur(), fullMeur / 1.1);
    }

    /** A full tank, and the usual kits. */
    private static double fullKg(SearchProblem problem) {
        Assignment launcher = problem.launcher();
        int stops = Math.min(HEURISTICS.prices().usualKits(), launcher.mostVisits());
        if (problem.isPricedByCount()) {
            return launcher.vehicle().tankKg()
                    + launcher.profile().usualLoad(stops, 0).kitsKg()
                    + 1;
        }
        MassBudget usual = launcher.profile().usualLoad(Math.min(stops, (int) problem.usualStops()), 0);
        // Where the usual object needs only a light kit, those that are worth the most may not.
        return Math.min(
                launcher.vehicle().mostStartKg(),
                launcher.vehicle().tankKg() + Math.max(usual.kitsKg(), 2 * usual.dryKg()));
    }

    double leaving(int target) {
        return leaving[target];
    }

    /** What each launched route pays before it has a stop, so that nothing keeps it from getting its first. */
    double launch() {
        return rigour == Rigour.EXACT ? 0 : perMeur * emptyLaunchMeur;
    }

    /** The price of money itself, which may be far below that of any worth. */
    double perMeur() {
        return perMeur;
    }

    RoutePrice priceOf(Assignment assignment, Legs legs) {
        return problem.isPricedByCount()
                ? massPrices.computeIfAbsent(
                        assignment,
                        unused -> new MassPrice(
                                assignment,
                                problem.rules().dryMassKg(),
                                assignment.isLaunched() ? perKg2 : leastPerKg2,
                                legs.unitMps(),
                                rigour != Rigour.SOFT,
                                reserve))
                : new LedgerPrice(this, legs, assignment);
    }

    /** Of a weighed mission with so much more propellant, less what {@link #launch} has charged. */
    double price(Weighing mission, Assignment assignment, double extraKg) {
        double paidMeur = assignment.isLaunched() && rigour != Rigour.EXACT ? emptyLaunchMeur : 0;
        // Only what a limit makes scarce has this price. On all mass, it would put the search off heavy objects.
        double bareStrain = mission.strain(extraKg, 0);
        double fill = 1 + bareStrain;
        double price = perSpentMeur * (mission.costMeur(extraKg) - paidMeur)
                + fullLoad * fill * fill
                + (rigour == Rigour.SOFT ? HEURISTICS.prices().softValue() : 1) * perMeur * mission.lateMeur();
        double strain = reserve == 0 ? bareStrain : mission.strain(extraKg, reserve);
        if (strain > 0) {
            price +=
                    LAUNCH * mission.size() * strain * (1 + STEEPENING * strain) + (rigour == Rigour.SOFT ? 0 : BREACH);
        }
        return price < RoutePrice.FORBIDDEN / 2 ? price : RoutePrice.FORBIDDEN / 2;
    }

    /** What the budget sets aside for a weighed mission, in MEUR. */
    double outlay(Weighing mission) {
        double costMeur = mission.costMeur(0);
        double unsureMeur = costMeur > emptyLaunchMeur ? costMeur - emptyLaunchMeur : costMeur;
        return Math.min(
                RoutePrice.FORBIDDEN, costMeur + (HEURISTICS.prices().budgetSafety() - 1 + reserve) * unsureMeur);
    }

    /** Whether the budget pays for a route's {@link RoutePrice#outlay}. A price by count has nothing that a servicer in orbit pays. */
    boolean isPaidFor(Route route) {
        return !problem.isPricedByCount() || route.assignment().isLaunched();
    }

    /** The price of going over the budget, for so many launched routes, and this outlay in all. */
    double overBudget(int launches, double outlay) {
        if (budgetMeur == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double spentMeur = problem.isPricedByCount()
                ? launches * emptyLaunchMeur
                        + HEURISTICS.prices().budgetSafety()
                                * (outlay / perKg2 * problem.rules().alphaMeurPerKg2())
                : outlay;
        double overMeur = spentMeur - budgetMeur;
        return overMeur <= 0 ? 0 : (rigour == Rigour.SOFT ? 0 : BREACH) + perOverspentMeur * overMeur;
    }
}
