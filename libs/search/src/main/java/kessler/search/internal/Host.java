package kessler.search.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.search.internal.flight.FlightHost;

/** Whatever carries out a run's tasks, and hears of its progress. */
public interface Host extends FlightHost {
    /** The results in the order of the tasks. Those unfinished when {@code abandon} comes true are empty. */
    <R> List<Optional<R>> search(List<? extends Task<R>> tasks, BooleanSupplier abandon);

    void estimated(String phase, double costMeur, int launches, int removed);

    void save(SearchRun.Saved state);
}
