package kessler.search;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.SearchTask;

/** Runs search tasks. Thread-safe; keep one per process, because it holds the Δv tables of recent problems. */
public final class SearchWorker {
    private static final int MOST_PROBLEMS = 16;

    private record Key(Catalogue catalogue, Rules rules) {}

    private final LoadingCache<Key, SearchProblem> problems = Caffeine.newBuilder()
            .maximumSize(MOST_PROBLEMS)
            .build(key -> new SearchProblem(key.catalogue(), key.rules()));

    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public <R> R run(Catalogue catalogue, Rules rules, SearchTask<R> task) {
        return task.run(problems.get(new Key(catalogue, rules)));
    }
}
