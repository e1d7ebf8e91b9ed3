package kessler.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;

/** Runs search tasks. Thread-safe; keep one per process, because it holds the Δv tables of recent problems. */
public final class SearchWorker {
    private static final int MOST_PROBLEMS = 16;

    private record Key(Catalogue catalogue, Rules rules) {}

    private final Map<Key, SearchProblem> problems = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true));

    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public SearchResult run(Catalogue catalogue, Rules rules, SearchTask task) {
        return TaskMessages.run(task, problem(new Key(catalogue, rules)));
    }

    /** A large problem takes seconds to set up, so the tasks of others do not wait for that. */
    private SearchProblem problem(Key key) {
        SearchProblem known = problems.get(key);
        return known != null ? known : keep(key, new SearchProblem(key.catalogue(), key.rules()));
    }

    /** Where there are too many, the problem least lately used is forgotten, and its table with it. */
    private SearchProblem keep(Key key, SearchProblem fresh) {
        synchronized (problems) {
            SearchProblem problem = problems.computeIfAbsent(key, unused -> fresh);
            if (problems.size() > MOST_PROBLEMS) {
                problems.remove(problems.keySet().iterator().next());
            }
            return problem;
        }
    }
}
