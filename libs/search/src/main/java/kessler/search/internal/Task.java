package kessler.search.internal;

import kessler.search.internal.model.SearchProblem;

/** A piece of search for any worker, with a result of type {@code R}. */
public interface Task<R> {
    /** A pure function, which throws a {@code CancellationException} soon after its thread is interrupted. */
    R run(SearchProblem problem);
}
