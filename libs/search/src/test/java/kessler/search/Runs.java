package kessler.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.job.Checkpoint;
import kessler.search.job.Workers;

/** Runs for tests of a strategy's parts. */
public final class Runs {
    private Runs() {}

    public static SearchRun on(Workers workers, SearchProblem problem) {

        return new SearchRun(
                problem,
                new SearchRun.Options(1, Map.of(), List.of(), Checkpoint.NOTHING, false),
                new Termination(Duration.ZERO, OptionalLong.of(1), System::nanoTime),
                workers,
                Plans.NOBODY);
    }
}
