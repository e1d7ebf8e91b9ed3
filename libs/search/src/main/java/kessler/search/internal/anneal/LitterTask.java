package kessler.search.internal.anneal;

import java.util.List;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Correction;
import kessler.search.job.PlannedMission;
import kessler.search.job.SearchTask;

/** The anneals of a few children, each of which takes about as long as a message. */
public record LitterTask(List<Child> children, List<Correction> corrections) implements SearchTask<LitterTask.Result> {
    /** A campaign, and how to anneal it to the end. */
    public record Child(List<AnnealTask.Stage> stages, long seed, int launches, List<Itinerary> missions) {}

    /** The best that a child became. */
    public record Grown(List<PlannedMission> missions, double price) {}

    /** In the order of the children. */
    public record Result(List<Grown> children) {}

    public long iterations() {
        return children.stream()
                .flatMap(child -> child.stages().stream())
                .mapToLong(AnnealTask.Stage::iterations)
                .sum();
    }

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public Result run(SearchProblem problem) {
        return new Result(children.stream()
                .map(child -> new AnnealTask(
                                child.stages(), child.seed(), child.launches(), child.missions(), corrections)
                        .run(problem))
                .map(result -> new Grown(result.best(), result.bestPrice()))
                .toList());
    }
}
