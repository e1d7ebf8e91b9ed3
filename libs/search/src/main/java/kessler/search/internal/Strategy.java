package kessler.search.internal;

import java.util.Map;
import kessler.search.PlanRequest;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.StrategyInfo;

/** A way to plan a campaign. It holds no state: each job calls {@link #plan} once. */
public interface Strategy {
    StrategyInfo info();

    /** Refuses, quickly and with an {@link kessler.orbits.InputException}, what this strategy cannot plan. */
    default void check(PlanRequest request) {}

    /** Searches within the job's allowance, and has the job fly what it finds. The job keeps the best. */
    void plan(Job job);

    /** What workers run for this strategy, by the task's kind. */
    Map<String, Routine> routines();

    /** A pure function, which throws a {@code CancellationException} soon after its thread is interrupted. */
    interface Routine {
        SearchResult run(Problem problem, SearchTask task);
    }
}
