package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.Job;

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
                List.of(Tuning.width(30), RESTARTS),
                false);
    }

    @Override
    public void plan(Job job) {
        Tuning tuning = greedy ? Tuning.of(job, 1) : Tuning.of(job);
        Setting setting = new Setting(job.problem(), tuning.reserve());
        Incumbent incumbent = new Incumbent(job, setting);
        double restarts = job.parameter(RESTARTS.name());
        int perTask = Math.max(
                1,
                WORK_PER_TASK
                        / (tuning.width() * Math.max(50, job.problem().targets().size())));
        // The first restart stands alone and is always waited for, so that there is a campaign whatever comes.
        while (incumbent.attemptsLeft(restarts) > 0 && (incumbent.attempts() == 0 || !incumbent.isOver())) {
            long done = incumbent.attempts();
            long batch = Math.min(incumbent.attemptsLeft(restarts), done == 0 ? 1 : TASKS_PER_BATCH * (long) perTask);
            List<SearchTask> tasks = new ArrayList<>();
            for (long first = 0; first < batch; first += perTask) {
                tasks.add(Incremental.task(
                        incumbent.wary(tuning), firstSeed(job) + done + first, (int) Math.min(perTask, batch - first)));
            }
            List<Optional<SearchResult>> results = job.search(tasks, () -> done > 0 && incumbent.isOver());
            results.stream()
                    .flatMap(Optional::stream)
                    .forEach(result -> incumbent.offer(
                            "restarts", setting.sorties(result.groups().get(0))));
            long lost = results.stream().filter(Optional::isEmpty).count();
            incumbent.count(Math.max(done == 0 ? 1 : 0, batch - lost * perTask));
            // Flown campaigns come early, and ever more rarely.
            if (done > 0 && Long.numberOfLeadingZeros(done) / 2 != Long.numberOfLeadingZeros(done + batch) / 2) {
                incumbent.land();
            }
        }
        incumbent.finish();
    }
}
