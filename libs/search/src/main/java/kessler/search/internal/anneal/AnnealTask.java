package kessler.search.internal.anneal;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kessler.orbits.Itinerary;
import kessler.search.internal.anneal.Objective.Rigour;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.Tempo;
import kessler.search.job.Correction;
import kessler.search.job.PlannedMission;
import kessler.search.job.SearchTask;

/**
 * The annealing of one campaign, through one stage or several.
 *
 * @param launches how many empty missions to start from, if there are no {@code missions} yet
 */
public record AnnealTask(
        List<Stage> stages, long seed, int launches, List<Itinerary> missions, List<Correction> corrections)
        implements SearchTask<AnnealTask.Result> {
    /** The exact stage adds this share of a task's moves. */
    private static final double EXACT_SHARE = 0.15;

    /** It starts at this share of a launch's cost, and cools to that share again. */
    private static final double EXACT_HEAT = 0.003;

    /**
     * How to anneal.
     *
     * @param firm whether the limits on propellant and budget may not be crossed
     * @param reserve the share of the tank to leave unused
     */
    public record Stage(long iterations, double fromTemperature, double toTemperature, boolean firm, double reserve) {}

    /**
     * Where the campaign has got to.
     *
     * @param meanPrice how it has fared lately
     * @param best the cheapest that it was in the last stage
     */
    public record Result(List<PlannedMission> current, double meanPrice, List<PlannedMission> best, double bestPrice) {}

    /** One whole anneal from nothing, for measurements. */
    public static AnnealTask whole(int launches, long iterations, long seed) {
        return new AnnealTask(List.of(new Stage(iterations, 10, 0.7, false, 0)), seed, launches, List.of(), List.of());
    }

    /** The same missions in the same orders, at their best dates. What no longer fits the calendar is left out. */
    public static List<Itinerary> retimed(SearchProblem problem, List<Itinerary> missions) {
        Stage still = new Stage(0, 1, 1, true, 0);
        return PlannedMission.itineraries(new AnnealTask(List.of(still), 0, 0, missions, List.of())
                .run(problem)
                .current());
    }

    public long iterations() {
        return stages.stream().mapToLong(Stage::iterations).sum();
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public Result run(SearchProblem problem) {
        Legs legs = Legs.of(problem, corrections);

        SplittableRandom seeds = new SplittableRandom(seed);
        List<Itinerary> start = missions;
        Map<Integer, Tempo> tempos = Map.of();
        for (int index = 0; ; index++) {
            Stage stage = stages.get(index);
            Calendar calendar = start.isEmpty()
                    ? Calendar.empty(problem, legs, launches).scattered(new SplittableRandom(~seed))
                    : Calendar.of(problem, legs, start);
            Objective objective = new Objective(problem, stage.firm() ? Rigour.FIRM : Rigour.SOFT, stage.reserve());
            Annealer annealer = new Annealer(problem, legs, calendar, objective, tempos, seeds.nextLong());
            annealer.run(stage.iterations(), stage.fromTemperature(), stage.toTemperature());
            if (index == stages.size() - 1) {
                if (stage.firm()) {
                    annealer.settleBoundaries(legs.grid().longSteps());
                }
                Annealer last = stage.firm() && !problem.isPricedByCount()
                        ? exact(problem, legs, annealer, seeds.nextLong())
                        : annealer;
                return new Result(annealer.current(), annealer.meanPrice(), last.best(), last.bestPrice());
            }
            start = PlannedMission.itineraries(annealer.current());
            tempos = annealer.tempos();
        }
    }

    /** Goes on from the best with the cost model's own prices, and so cold that money counts even beside a far larger worth. */
    private Annealer exact(SearchProblem problem, Legs legs, Annealer firm, long exactSeed) {
        Stage last = stages.get(stages.size() - 1);
        Objective objective = new Objective(problem, Rigour.EXACT, last.reserve());
        Calendar calendar = Calendar.of(problem, legs, PlannedMission.itineraries(firm.best()));
        Annealer annealer = new Annealer(problem, legs, calendar, objective, Map.of(), exactSeed);
        double temperature =
                EXACT_HEAT * objective.perMeur() * Math.max(1, problem.costs().emptyLaunchMeur());
        annealer.run((long) (EXACT_SHARE * (double) iterations()), temperature, EXACT_HEAT * temperature);
        annealer.polishDates();
        return annealer;
    }
}
