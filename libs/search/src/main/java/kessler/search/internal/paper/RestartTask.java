package kessler.search.internal.paper;

import java.util.List;
import kessler.search.internal.Task;
import kessler.search.internal.model.PlannedMission;
import kessler.search.internal.model.SearchProblem;

/** So many restarts of the {@link Incremental} search, with seeds that count up. It gives the first of the best. */
public record RestartTask(Tuning tuning, long seed, int count) implements Task<List<PlannedMission>> {
    @Override
    public List<PlannedMission> run(SearchProblem problem) {
        GridProblem onGrid = new GridProblem(problem, tuning.reserve());
        List<GridMission> best = List.of();
        for (int restart = 0; restart < count; restart++) {
            List<GridMission> campaign =
                    Incremental.fill(onGrid, tuning, Remainder.whole(onGrid), seed + restart, () -> false);
            if (Merit.of(onGrid, campaign).beats(Merit.of(onGrid, best))) {
                best = campaign;
            }
        }
        return onGrid.planned(best);
    }
}
