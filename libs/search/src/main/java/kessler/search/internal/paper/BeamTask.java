package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;
import kessler.search.job.SearchTask;

/** The beam searches from one number up to, but without, another. */
public record BeamTask(Beams beams, int from, int to) implements SearchTask<BeamTask.Result> {
    /** About two seconds of work in a dense cloud, with nothing in the cache. */
    static final long MOST_EXPANDED = 15_000;

    /** As JSON a visit takes under 100 bytes, and a mission about as many again. A last search adds at most 1,240. */
    private static final int MOST_VISITS = 6000;

    /**
     * What the searches found.
     *
     * @param done the number of the first search that was not made
     */
    public record Result(List<PlannedMission> missions, int done) {}

    @Override
    public Class<Result> resultType() {
        return Result.class;
    }

    /** Ends before its last search if the result grows too large, or the work too long. */
    @Override
    public Result run(SearchProblem problem) {
        Tuning tuning = beams.tuning();
        GridProblem onGrid = new GridProblem(problem, tuning.reserve());
        List<Integer> open = beams.openIds().stream().map(problem::indexOf).toList();
        Remainder left = new Remainder(open, List.of(), 1, beams.budgetMeur());
        List<Integer> starts = new ArrayList<>(beams.onlyStarts() ? left.starts(onGrid) : open);
        Collections.shuffle(starts, new Random(beams.seed()));
        Beam beam = new Beam(
                onGrid,
                SuccessorLegs.shared(onGrid, tuning, open, beams.window().last()),
                tuning.width(),
                beams.budgetMeur());
        // Searches from one epoch share most of their successors in a small cloud, and few in a large one.
        long mostExpanded = MOST_EXPANDED * Math.max(1, 1500 / open.size());
        List<GridMission> found = new ArrayList<>();
        int visits = 0;
        int search = from;
        for (; search < to && visits < MOST_VISITS && beam.expanded() < mostExpanded; search++) {
            int row = search / starts.size();
            int epoch = (int) (beams.window().first() + row * beams.spacing());
            for (GridMission mission : beam.best(starts.get(search % starts.size()), epoch, beams.keep())) {
                found.add(mission);
                visits += mission.size() + 1;
            }
        }
        return new Result(onGrid.planned(found), search);
    }
}
