package kessler.search;

import java.util.LinkedHashMap;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;

/** Runs search tasks. Thread-safe; keep one per process, because it holds the Δv tables of recent problems. */
public final class SearchWorker {
    private static final int MOST_PROBLEMS = 16;

    private record Key(Catalogue catalogue, Rules rules) {}

    private final Map<Key, SearchProblem> problems = new LinkedHashMap<>(16, 0.75f, true);

    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public SearchResult run(Catalogue catalogue, Rules rules, SearchTask task) {
        return TaskMessages.run(task, problem(new Key(catalogue, rules)));
    }

    /** Where there are too many, the problem least lately used is forgotten, and its table with it. */
    private synchronized SearchProblem problem(Key key) {
        SearchProblem problem =
                problems.computeIfAbsent(key, unused -> new SearchProblem(key.catalogue(), key.rules()));
        if (problems.size() > MOST_PROBLEMS) {
            problems.remove(problems.keySet().iterator().next());
        }
        return problem;
    }
}
