package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;
import kessler.search.internal.timing.Tempo;
import kessler.search.internal.timing.Weighing;
import kessler.search.job.PlannedMission;

/** Simulated annealing of one draft, with ruin and recreate as its move. */
final class Annealer {
    private static final double SAME_PRICE = 1e-9;

    private final SearchProblem problem;
    private final Legs legs;
    private final Draft draft;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final Recreate recreate;

    private double price;
    private double meanPrice;
    private double bestPrice;
    private List<PlannedMission> best;

    /** @param tempos those that an earlier stage found, by the route's first stop */
    Annealer(
            SearchProblem problem,
            Legs legs,
            Calendar calendar,
            Objective objective,
            Map<Integer, Tempo> tempos,
            long seed) {
        this.problem = problem;
        this.legs = legs;
        RoutePrice[] prices = Arrays.stream(calendar.routes())
                .map(route -> objective.priceOf(route.assignment(), legs))
                .toArray(RoutePrice[]::new);
        Route[] routes = calendar.routes();
        for (int index = 0; index < routes.length; index++) {
            if (prices[index] instanceof LedgerPrice ledger && routes[index].size() > 0) {
                Tempo known = tempos.get(routes[index].stop(0));
                if (known == null) {
                    ledger.settle(
                            routes[index],
                            problem.costs().daysCost(),
                            problem.costs().worthFalls());
                } else {
                    routes[index].setTempo(known);
                    routes[index].commit();
                }
            }
        }
        draft = new Draft(
                calendar,
                objective,
                prices,
                problem.objects().size(),
                problem.targets().size());
        random = new SplittableRandom(seed);
        Landscape landscape = Landscape.of(problem);
        RoughDeltaV rough = landscape.rough;
        ruin = new Ruin(
                draft,
                rough,
                landscape.panels,
                problem.costs(),
                random,
                legs.grid().longSteps());
        recreate = new Recreate(draft, rough, landscape.panels, random, legs.unitMps());
        price = draft.price();
        meanPrice = price;
        bestPrice = price;
        best = current();
    }

    /** Cools geometrically from one temperature to the other. */
    void run(long iterations, double fromTemperature, double toTemperature) {
        if (draft.routes.length == 0) {
            return;
        }
        double temperature = fromTemperature;
        double cooling = Math.pow(toTemperature / fromTemperature, 1.0 / iterations);
        double lateSum = 0;
        for (long iteration = 0; iteration < iterations; iteration++) {
            Termination.checkInterrupt();
            if (random.nextDouble() < HEURISTICS.moves().slideShare()) {
                slide();
            }
            ruin.apply();
            double ceiling = price - temperature * Math.log(random.nextDouble());
            double trialPrice = recreate.apply(ruin.seed(), ceiling) ? draft.price() : Double.POSITIVE_INFINITY;
            settle(trialPrice, ceiling);
            temperature *= cooling;
            if (iteration >= iterations / 2) {
                lateSum += price;
            }
        }
        meanPrice = iterations == 0 ? price : lateSum / (iterations - iterations / 2);
    }

    /** Moves each boundary between two routes for as long as that alone lowers the price. A move of the anneal also cuts stops. */
    void settleBoundaries(int mostSteps) {
        for (int early = 0; early + 1 < draft.routes.length; early++) {
            for (int steps = 1; steps <= mostSteps; ) {
                steps = shifts(early, steps) || shifts(early, -steps) ? 1 : 2 * steps;
            }
        }
    }

    /** A shift of idle time costs nothing, so no trial that needs a new price would keep it. But it makes room. */
    private void slide() {
        if (draft.calendar.slide(random.nextInt(draft.routes.length), random.nextBoolean())) {
            double trialPrice = draft.price();
            if (trialPrice <= price + SAME_PRICE) {
                keep(trialPrice);
            } else {
                draft.undo();
            }
        }
    }

    private boolean shifts(int early, int steps) {
        draft.calendar.shift(early, early + 1, steps);
        return settle(draft.price(), price);
    }

    /** Keeps the trial if it is new and under the ceiling, and says so. */
    private boolean settle(double trialPrice, double ceiling) {
        if (!(Math.abs(trialPrice - price) > SAME_PRICE && trialPrice < ceiling)) {
            draft.undo();
            return false;
        }
        keep(trialPrice);
        return true;
    }

    private void keep(double trialPrice) {
        draft.commit();
        price = trialPrice;
        if (price < bestPrice) {
            bestPrice = price;
            best = current();
        }
    }

    /** The mean price over the second half of the run, which says more of a draft's promise than any one state. */
    double meanPrice() {
        return meanPrice;
    }

    double bestPrice() {
        return bestPrice;
    }

    List<PlannedMission> best() {
        return best;
    }

    List<PlannedMission> current() {
        return flyable().map(this::planned).toList();
    }

    Map<Integer, Tempo> tempos() {
        return flyable().collect(Collectors.toMap(route -> route.stop(0), Route::tempo));
    }

    /** Makes the present draft, with its dates polished, the best if it is that. */
    void polishDates() {
        Objective objective = draft.objective;
        List<PlannedMission> missions = new ArrayList<>();
        double outlay = 0;
        for (int index = 0; index < draft.routes.length; index++) {
            draft.prices[index].of(draft.routes[index]);
            outlay += draft.prices[index].outlay();
        }
        double polishedPrice = price - objective.overBudget(draft.launches, outlay);
        for (int index = 0; index < draft.routes.length; index++) {
            Route route = draft.routes[index];
            if (isFlyable(route) && draft.prices[index] instanceof LedgerPrice ledger) {
                polishedPrice -= ledger.of(route);
                double others = outlay - ledger.outlay();
                Weighing polished = ledger.polished(
                        route,
                        mission -> objective.price(mission, route.assignment(), 0)
                                + objective.overBudget(draft.launches, others + objective.outlay(mission)));
                polishedPrice += objective.price(polished, route.assignment(), 0);
                outlay = others + objective.outlay(polished);
                missions.add(polished.planned(problem));
            }
        }
        polishedPrice += objective.overBudget(draft.launches, outlay);
        if (polishedPrice < bestPrice) {
            bestPrice = polishedPrice;
            best = missions;
        }
    }

    private Stream<Route> flyable() {
        return Arrays.stream(draft.routes).filter(Annealer::isFlyable);
    }

    private static boolean isFlyable(Route route) {
        return route.size() > 0 && route.units() < MinPlus.NEVER;
    }

    private PlannedMission planned(Route route) {
        Assignment assignment = route.assignment();
        if (!problem.isPricedByCount()) {
            return new Weighing(legs, assignment).of(route).planned(problem);
        }
        List<Visit> visits = IntStream.range(0, route.size())
                .mapToObj(position ->
                        legs.grid().visit(problem.objects().get(route.stop(position)), route.epoch(position)))
                .toList();
        double deltaVMps = route.deltaVMps();
        return new PlannedMission(
                new Itinerary(assignment.servicer(), visits),
                deltaVMps,
                assignment.costMeur(route.size(), deltaVMps),
                assignment.canFly(route.size(), deltaVMps));
    }
}
