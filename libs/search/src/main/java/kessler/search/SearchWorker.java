package kessler.search;

import kessler.orbits.Catalogue;
import kessler.orbits.Rules;

/** Runs search tasks. Thread-safe; keep one per process, because it holds the Δv tables of recent problems. */
public final class SearchWorker {
    /**
     * A pure function of its arguments.
     *
     * @throws java.util.concurrent.CancellationException soon after the thread is interrupted
     */
    public SearchResult run(Catalogue catalogue, Rules rules, SearchTask task) {
        throw new UnsupportedOperationException("not built yet");
    }
}
