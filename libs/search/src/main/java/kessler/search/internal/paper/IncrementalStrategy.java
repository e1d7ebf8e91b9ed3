package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kessler.search.internal.SearchRun;
import kessler.search.job.Parameter;

/** The best of many seeded restarts of the {@link Incremental} search. */
final class IncrementalStrategy extends PaperStrategy {
    private static final Parameter RESTARTS =
            new Parameter("restarts", "Campaigns to build, at most; each is a step", 1000, 1, 1e9, true);

    private static final int TASKS_PER_BATCH = 16;

    /** Restarts in one task, times the width and the targets. It makes a task of about a second. */
    private static final int WORK_PER_TASK = 10_000;

    private final boolean greedy;

    private IncrementalStrategy(String name, String summary, List<Parameter> parameters, boolean greedy) {
        super(name, summary, parameters);
        this.greedy = greedy;
    }

    static IncrementalStrategy greedy() {
        return new IncrementalStrategy(
                "greedy", "One mission after another, each by the cheapest next leg", List.of(RESTARTS), true);
    }

    static IncrementalStrategy beam() {
        return new IncrementalStrategy(
                "incremental-beam",
                "One mission after another, each by a beam search from a random debris",
                List.of(Tuning.WIDTH, RESTARTS),
                false);
    }

    @Override
    public void plan(SearchRun run) {
        Tuning tuning = Tuning.of(run, greedy ? 1 : run.parameter(Tuning.WIDTH));
        GridProblem onGrid = new GridProblem(run.problem(), tuning.reserve());
        Incumbent incumbent = new Incumbent(run, onGrid);
        double restarts = run.parameter(RESTARTS);
        int perTask = Math.max(
                1,
                WORK_PER_TASK
                        / (tuning.width() * Math.max(50, run.problem().targets().size())));
        // The first restart stands alone, and is waited for even by a run that is stopped.
        while (incumbent.attemptsLeft(restarts) > 0 && (incumbent.attempts() == 0 || !incumbent.isOver())) {
            long done = incumbent.attempts();
            long batch = Math.min(incumbent.attemptsLeft(restarts), done == 0 ? 1 : TASKS_PER_BATCH * (long) perTask);
            List<RestartTask> tasks = new ArrayList<>();
            for (long first = 0; first < batch; first += perTask) {
                tasks.add(new RestartTask(
                        incumbent.wary(tuning), firstSeed(run) + done + first, (int) Math.min(perTask, batch - first)));
            }
            List<Optional<RestartTask.Result>> results =
                    run.search(tasks, () -> done > 0 ? incumbent.isOver() : incumbent.searchS() <= 0);
            results.stream()
                    .flatMap(Optional::stream)
                    .forEach(result -> incumbent.offer("restarts", onGrid.missions(result.missions())));
            long lost = results.stream().filter(Optional::isEmpty).count();
            incumbent.count(Math.max(done == 0 ? 1 : 0, batch - lost * perTask));
            // Flown campaigns come early, and ever more rarely.
            if (done > 0 && Long.numberOfLeadingZeros(done) / 2 != Long.numberOfLeadingZeros(done + batch) / 2) {
                incumbent.fly();
            }
        }
        if (incumbent.isEmpty()) {
            incumbent.offer(
                    "restarts",
                    Incremental.fill(
                            onGrid, Tuning.of(run, 1), Remainder.whole(onGrid), firstSeed(run), incumbent::isOver));
        }
        incumbent.finish();
    }
}
