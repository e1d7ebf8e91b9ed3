package kessler.search.internal.anneal;

import java.util.List;
import java.util.Map;
import kessler.search.PlanRequest;
import kessler.search.SearchTask;
import kessler.search.StrategyInfo;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.Job;
import kessler.search.internal.Strategy;

/** The default strategy. */
public final class AnnealStrategy implements Strategy {
    @Override
    public StrategyInfo info() {
        return new StrategyInfo(
                PlanRequest.DEFAULT_STRATEGY,
                "Ruin and recreate on a population of whole campaigns, with exact timing and flown costs fed back",
                List.of(
                        new Parameter("launches", "New launches to plan; 0 lets the search choose", 0, 0, 1000, true),
                        new Parameter(
                                "population",
                                "Campaigns annealed side by side; 0 suits it to the limit",
                                0,
                                0,
                                512,
                                true),
                        new Parameter(
                                "iterations", "Moves per campaign and step, under a step limit", 2000, 1, 1e6, true),
                        new Parameter("hot", "The first temperature, where a launch costs 55", 8, 0.01, 100, false),
                        new Parameter("cold", "The last temperature", 0.7, 0.01, 100, false)));
    }

    /** One whole anneal from nothing, as a single task, for measurements. */
    public static SearchTask wholeRun(int launches, long iterations, long seed) {
        return new Slice(iterations, 10, 0.7, false, 0, Slice.NO_CAP_MPS)
                .task(Slice.Member.empty(launches), seed, List.of());
    }

    @Override
    public void plan(Job job) {
        new AnnealRun(job).plan();
    }

    @Override
    public Map<String, Routine> routines() {
        return Map.of(Slice.KIND, Slice::run);
    }
}
