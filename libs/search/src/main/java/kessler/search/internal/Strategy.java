package kessler.search.internal;

import java.util.List;
import java.util.Map;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Parameter;

/** A way to plan a campaign. It holds no state: each run calls {@link #plan} once. */
public interface Strategy {
    String name();

    String summary();

    List<Parameter> parameters();

    /** Refuses, quickly and with an {@link kessler.orbits.InputException}, what this strategy cannot plan. */
    default void check(SearchProblem problem, Map<String, Double> given) {}

    /** The heap that a run needs beside its table of legs. */
    default long memoryBytes(SearchProblem problem, Map<String, Double> given) {
        return 0;
    }

    /** Searches until the run's termination, and has it fly what it finds. The run keeps the best. */
    void plan(SearchRun run);
}
