package kessler.search.internal.paper;

import java.util.List;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import kessler.search.job.SearchTask;

/** So many restarts of the {@link Incremental} search, with seeds that count up. It gives the first of the best. */
public record RestartTask(Tuning tuning, long seed, int count) implements SearchTask<RestartTask.Result> {
    public record Result(List<PlannedMission> missions) {}

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    @Override
    public Result run(SearchProblem problem) {
        GridProblem onGrid = new GridProblem(problem, tuning.reserve());
        List<GridMission> best = List.of();
        for (int restart = 0; restart < count; restart++) {
            List<GridMission> campaign =
                    Incremental.fill(onGrid, tuning, Remainder.whole(onGrid), seed + restart, () -> false);
            if (Merit.of(onGrid, campaign).beats(Merit.of(onGrid, best))) {
                best = campaign;
            }
        }
        return new Result(onGrid.planned(best));
    }
}
