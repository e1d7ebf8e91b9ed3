package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import kessler.search.internal.SearchRun;
import kessler.search.internal.timing.EpochRange;

/**
 * Many beam searches in one free window, shared out as tasks. They are numbered by start epoch and then by start target.
 *
 * @param openIds the objects that a mission may visit
 * @param budgetMeur what a mission may cost
 * @param window from the first start to the last arrival
 * @param spacing of the start epochs, in steps of the grid
 * @param keep the missions that each search returns
 * @param onlyStarts whether a mission may begin only where {@link Remainder#starts} allows
 * @param seed orders the start targets
 */
public record Beams(
        Tuning tuning,
        List<Integer> openIds,
        double budgetMeur,
        EpochRange window,
        double spacing,
        int keep,
        boolean onlyStarts,
        long seed) {
    private static final int SEARCHES_PER_TASK = 400;
    private static final int TASKS_PER_STEP = 64;

    /** The first so many searches, in parts that one task can usually finish. */
    List<BeamTask> parts(int searches) {
        int size = onlyStarts ? Math.max(1, 1500 / tuning.width()) : SEARCHES_PER_TASK;
        return IntStream.iterate(0, from -> from < searches, from -> from + size)
                .mapToObj(from -> new BeamTask(this, from, Math.min(searches, from + size)))
                .toList();
    }

    /** Runs the parts, and hands on what each finds. What a task had no room for is asked for again. */
    static void search(
            SearchRun run,
            GridProblem onGrid,
            List<BeamTask> parts,
            BooleanSupplier abandon,
            BiConsumer<BeamTask, GridMission> found) {
        List<BeamTask> waiting = new ArrayList<>(parts);
        while (!waiting.isEmpty() && !abandon.getAsBoolean()) {
            List<BeamTask> batch = List.copyOf(waiting.subList(0, Math.min(TASKS_PER_STEP, waiting.size())));
            waiting.subList(0, batch.size()).clear();
            List<Optional<BeamTask.Result>> results = run.search(batch, abandon);
            for (int index = 0; index < batch.size(); index++) {
                BeamTask part = batch.get(index);
                results.get(index).ifPresent(result -> {
                    onGrid.missions(result.missions()).forEach(mission -> found.accept(part, mission));
                    if (result.done() < part.to()) {
                        waiting.add(new BeamTask(part.beams(), result.done(), part.to()));
                    }
                });
            }
        }
    }

    /** The best mission from any of so many start targets, at the first epoch of the window. */
    static Optional<GridMission> best(
            SearchRun run,
            GridProblem onGrid,
            Tuning tuning,
            Remainder left,
            EpochRange window,
            long seed,
            int starts,
            BooleanSupplier abandon) {
        Beams beams = new Beams(tuning, left.openIds(onGrid), left.budgetMeur(), window, 0, 1, true, seed);
        List<GridMission> found = new ArrayList<>();
        int searches = Math.min(starts, left.starts(onGrid).size());
        search(run, onGrid, beams.parts(searches), abandon, (part, mission) -> found.add(mission));
        return found.stream()
                .min(Comparator.<GridMission>comparingLong(mission -> Math.round(-1e4 * onGrid.gainMeur(mission)))
                        .thenComparingDouble(
                                mission -> mission.mps() + tuning.dayMps() * mission.last() * onGrid.grid.stepDays()));
    }
}
