package kessler.search.job;

import kessler.search.internal.model.SearchProblem;

/** A slice of search, some seconds long, for any worker. As JSON its result stays under 800 kB. */
public interface SearchTask<R> {
    /** A pure function, which throws a {@code CancellationException} soon after its thread is interrupted. */
    R run(SearchProblem problem);

    Class<R> resultType();
}
