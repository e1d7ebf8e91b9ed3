package kessler.search.job;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/**
 * Whatever runs one job's tasks. Each call blocks until every task has its result. It asks {@code abandon} several
 * times a second; once that is true it drops the unfinished tasks and returns at once.
 */
public interface Workers {
    /** The results in the order of the tasks. That of a dropped task is empty. */
    <R> List<Optional<R>> search(List<? extends SearchTask<R>> tasks, BooleanSupplier abandon);

    /** The listener hears of each outcome in the order of the tasks, on the calling thread, while the later ones fly on. */
    void fly(List<FlightTask> tasks, BooleanSupplier abandon, BiConsumer<FlightTask, FlightOutcome> listener);
}
