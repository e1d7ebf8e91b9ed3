package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.internal.Job;
import kessler.search.internal.Problem;

/**
 * Many beam searches in one track, shared out as tasks. They are numbered by start epoch and then by start target.
 *
 * @param window from the first start to the last arrival
 * @param spacing of the start epochs, in steps of the grid
 * @param keep the missions that each search returns
 * @param onlyStarts whether a mission may begin only where {@link Remainder#starts} allows
 * @param seed orders the start targets
 */
record Beams(Tuning tuning, Remainder left, Stretch window, double spacing, int keep, boolean onlyStarts, long seed) {
    static final String KIND = "beams";

    /** About two seconds of work in a dense cloud, with nothing in the cache. */
    static final long MOST_EXPANDED = 15_000;

    /** As JSON a visit takes under 100 bytes, and a mission about as many again. A last search adds at most 1,240. */
    private static final int MOST_VISITS = 6000;

    private static final int SEARCHES_PER_TASK = 400;
    private static final int TASKS_PER_STEP = 64;
    private static final String DONE = "done";

    /** The searches from one number up to, but without, another. */
    record Part(Beams beams, int from, int to) {}

    /** The first so many searches, in parts that one task can usually finish. */
    List<Part> parts(int searches) {
        int size = onlyStarts ? Math.max(1, 1500 / tuning.width()) : SEARCHES_PER_TASK;
        return IntStream.iterate(0, from -> from < searches, from -> from + size)
                .mapToObj(from -> new Part(this, from, Math.min(searches, from + size)))
                .toList();
    }

    /** Runs the parts, and hands on what each finds. What a task had no room for is asked for again. */
    static void search(
            Job job, Setting setting, List<Part> parts, BooleanSupplier abandon, BiConsumer<Part, Sortie> found) {
        List<Part> waiting = new ArrayList<>(parts);
        while (!waiting.isEmpty() && !abandon.getAsBoolean()) {
            List<Part> batch = List.copyOf(waiting.subList(0, Math.min(TASKS_PER_STEP, waiting.size())));
            waiting.subList(0, batch.size()).clear();
            List<Optional<SearchResult>> results = job.search(
                    batch.stream().map(part -> part.beams().task(setting, part)).toList(), abandon);
            for (int index = 0; index < batch.size(); index++) {
                Part part = batch.get(index);
                results.get(index).ifPresent(result -> {
                    setting.sorties(result.groups().get(0)).forEach(sortie -> found.accept(part, sortie));
                    int done =
                            Objects.requireNonNull(result.figures().get(DONE)).intValue();
                    if (done < part.to()) {
                        waiting.add(new Part(part.beams(), done, part.to()));
                    }
                });
            }
        }
    }

    /** The best mission from any of so many start targets, at the first epoch of the window. */
    static Optional<Sortie> best(Job job, Setting setting, Beams beams, int starts, BooleanSupplier abandon) {
        List<Sortie> found = new ArrayList<>();
        int searches = Math.min(starts, beams.left().starts(setting).size());
        search(job, setting, beams.parts(searches), abandon, (part, sortie) -> found.add(sortie));
        return found.stream()
                .min(Comparator.<Sortie>comparingLong(sortie -> Math.round(-1e4 * setting.gainMeur(sortie)))
                        .thenComparingDouble(sortie ->
                                sortie.mps() + beams.tuning().dayMps() * sortie.last() * setting.grid.stepDays()));
    }

    private SearchTask task(Setting setting, Part part) {
        Map<String, Number> own = Map.of(
                "first", window.first(),
                "last", window.last(),
                "spacing", spacing,
                "keep", keep,
                "onlyStarts", onlyStarts ? 1 : 0,
                "budgetMeur", left.budgetMeur(),
                "from", part.from(),
                "to", part.to());
        return tuning.task(
                KIND, seed, own, left.open().stream().map(setting::id).toList());
    }

    /** Ends before the last search of its part if the result grows too large, or the work too long. */
    static SearchResult run(Problem problem, SearchTask task) {
        Tuning tuning = Tuning.of(task);
        Setting setting = new Setting(problem, tuning.reserve());
        List<Integer> open = task.debrisIds().stream().map(problem::indexOf).toList();
        Remainder left = new Remainder(open, List.of(), 1, Tuning.number(task, "budgetMeur"));
        List<Integer> starts = new ArrayList<>(Tuning.number(task, "onlyStarts") > 0 ? left.starts(setting) : open);
        Collections.shuffle(starts, new Random(task.seed()));
        Hops hops = Hops.shared(setting, tuning, open, (int) Tuning.number(task, "last"));
        Beam beam = new Beam(setting, hops, tuning.width(), left.budgetMeur());
        // Searches from one epoch share most of their hops in a small cloud, and few in a large one.
        long mostExpanded = MOST_EXPANDED * Math.max(1, 1500 / open.size());
        List<Sortie> found = new ArrayList<>();
        int visits = 0;
        int search = (int) Tuning.number(task, "from");
        for (; search < Tuning.number(task, "to") && visits < MOST_VISITS && beam.expanded() < mostExpanded; search++) {
            int row = search / starts.size();
            int epoch = (int) (Tuning.number(task, "first") + row * Tuning.number(task, "spacing"));
            for (Sortie sortie :
                    beam.best(starts.get(search % starts.size()), epoch, (int) Tuning.number(task, "keep"))) {
                found.add(sortie);
                visits += sortie.size() + 1;
            }
        }
        return new SearchResult(List.of(setting.candidates(found)), Map.of(DONE, (double) search));
    }
}
