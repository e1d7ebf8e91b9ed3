package kessler.search.internal.anneal;

import java.util.List;
import kessler.search.internal.SearchRun;
import kessler.search.internal.Strategy;
import kessler.search.job.Parameter;

/** The default strategy. */
public final class AnnealStrategy implements Strategy {
    public static final String NAME = "anneal";

    static final Parameter LAUNCHES =
            new Parameter("launches", "New launches to plan; 0 lets the search choose", 0, 0, 1000, true);
    static final Parameter POPULATION =
            new Parameter("population", "Campaigns in the population; 0 suits it to the limit", 0, 0, 512, true);
    static final Parameter ITERATIONS =
            new Parameter("iterations", "Moves per task, under a step limit", 2000, 1, 1e6, true);
    static final Parameter HOT =
            new Parameter("hot", "The first temperature, where a launch costs 55", 120, 0.01, 1000, false);
    static final Parameter COLD = new Parameter("cold", "The last temperature", 0.7, 0.01, 100, false);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Splices and anneals a population of whole campaigns, with exact timing and flown costs fed back";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LAUNCHES, POPULATION, ITERATIONS, HOT, COLD);
    }

    @Override
    public void plan(SearchRun run) {
        new AnnealRun(run).plan();
    }
}
