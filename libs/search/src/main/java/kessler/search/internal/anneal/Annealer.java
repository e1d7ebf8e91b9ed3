package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;
import kessler.search.job.PlannedMission;

/** Simulated annealing of one draft, with ruin and recreate as its move. */
final class Annealer {
    private final SearchProblem problem;
    private final Legs trueLegs;
    private final Draft draft;
    private final SplittableRandom random;
    private final Ruin ruin;
    private final Recreate recreate;

    private double price;
    private double meanPrice;
    private double bestPrice;
    private List<PlannedMission> best;

    /** Missions are reported with the true legs, where the search's own are capped. */
    Annealer(SearchProblem problem, Legs legs, Legs trueLegs, Calendar calendar, Objective objective, long seed) {
        this.problem = problem;
        this.trueLegs = trueLegs;
        draft = new Draft(
                calendar, objective, problem.objects().size(), problem.targets().size());
        random = new SplittableRandom(seed);
        RoughDeltaV rough = new RoughDeltaV(legs.planes(), problem.objects().size(), legs.grid(), legs.capMps());
        ruin = new Ruin(draft, rough, random, legs.grid().mostSteps());
        recreate = new Recreate(draft, rough, random, legs.unitMps());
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
            ruin.apply();
            double ceiling = price - temperature * Math.log(random.nextDouble());
            double trialPrice = recreate.apply(ruin.seed(), ceiling) ? draft.price() : Double.POSITIVE_INFINITY;
            if (Math.abs(trialPrice - price) > 1e-9 && trialPrice < ceiling) {
                draft.commit();
                price = trialPrice;
                if (price < bestPrice) {
                    bestPrice = price;
                    best = current();
                }
            } else {
                draft.undo();
            }
            temperature *= cooling;
            if (iteration >= iterations / 2) {
                lateSum += price;
            }
        }
        meanPrice = iterations == 0 ? price : lateSum / (iterations - iterations / 2);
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
        Grid grid = trueLegs.grid();
        List<PlannedMission> missions = new ArrayList<>();
        for (Route route : draft.routes) {
            if (route.size() == 0 || route.units() >= MinPlus.NEVER) {
                continue;
            }
            List<Visit> visits = new ArrayList<>();
            for (int position = 0; position < route.size(); position++) {
                double arrivalMjd2000 = grid.mjd2000(route.epoch(position));
                visits.add(new Visit(
                        problem.objects().get(route.stop(position)).id(),
                        arrivalMjd2000,
                        arrivalMjd2000 + grid.stayDays()));
            }
            double deltaVMps = route.deltaVMps(trueLegs);
            missions.add(new PlannedMission(
                    new Itinerary(route.vehicle().servicer(), visits),
                    deltaVMps,
                    route.vehicle().costMeur(route.size(), deltaVMps)));
        }
        return missions;
    }
}
