package kessler.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/**
 * Whatever runs one job's tasks. Each call blocks until every task has its result, and gives the results in the order
 * of the tasks. It asks {@code abandon} several times a second; once that is true it drops the unfinished tasks and
 * returns at once, with their results empty.
 */
public interface Workers {
    List<Optional<SearchResult>> search(List<SearchTask> tasks, BooleanSupplier abandon);

    List<Optional<FlightOutcome>> fly(List<FlightTask> tasks, BooleanSupplier abandon);
}
