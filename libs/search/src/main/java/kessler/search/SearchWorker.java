package kessler.search;

import java.util.LinkedHashMap;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.internal.Problem;
import kessler.search.internal.Strategies;

/** Runs search tasks. Thread-safe; keep one per process, because it holds the Δv tables of recent problems. */
public final class SearchWorker {
    private static final int MOST_PROBLEMS = 8;

    private record Key(Catalogue catalogue, Rules rules) {}

    private final Map<Key, Problem> problems = new LinkedHashMap<>(16, 0.75f, true);

    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public SearchResult run(Catalogue catalogue, Rules rules, SearchTask task) {
        return Strategies.routine(task.kind()).run(problem(new Key(catalogue, rules)), task);
    }

    /** Forgets the problems least lately used while there are too many, or their tables crowd the heap. */
    private synchronized Problem problem(Key key) {
        Problem problem = problems.computeIfAbsent(key, unused -> new Problem(key.catalogue(), key.rules()));
        while (problems.size() > MOST_PROBLEMS || (problems.size() > 1 && heldBytes() > Problem.tableBudgetBytes())) {
            problems.remove(problems.keySet().iterator().next());
        }
        return problem;
    }

    private long heldBytes() {
        return problems.values().stream().mapToLong(Problem::heldBytes).sum();
    }
}
