package kessler.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** Real workers, whose tasks and results a test can look at. */
public final class WatchedWorkers implements Workers, AutoCloseable {
    public final List<SearchTask> searches = new ArrayList<>();
    public final List<SearchResult> results = new ArrayList<>();
    public final List<FlightTask> flights = new ArrayList<>();

    /** Legs from the first of these debris to the second are reported as unflyable. */
    public final Set<List<Integer>> barred = new HashSet<>();

    /** Each leg takes this much longer to fly. */
    public Duration legDelay = Duration.ZERO;

    private final LocalWorkers workers;

    public WatchedWorkers(Catalogue catalogue, Rules rules, int threads) {
        workers = new LocalWorkers(catalogue, rules, threads);
    }

    @Override
    public List<Optional<SearchResult>> search(List<SearchTask> tasks, BooleanSupplier abandon) {
        searches.addAll(tasks);
        List<Optional<SearchResult>> found = workers.search(tasks, abandon);
        found.forEach(result -> result.ifPresent(results::add));
        return found;
    }

    @Override
    public List<Optional<FlightOutcome>> fly(List<FlightTask> tasks, BooleanSupplier abandon) {
        flights.addAll(tasks);
        long legs = tasks.stream()
                .mapToLong(task -> task.itinerary().visits().size() - 1)
                .sum();
        long endNs = System.nanoTime() + legs * legDelay.toNanos();
        while (System.nanoTime() < endNs) {
            if (abandon.getAsBoolean()) {
                return Collections.nCopies(tasks.size(), Optional.empty());
            }
            LockSupport.parkNanos(1_000_000);
        }
        List<Optional<FlightOutcome>> outcomes = new ArrayList<>(workers.fly(tasks, abandon));
        for (int task = 0; task < tasks.size(); task++) {
            for (List<Integer> pair : barred) {
                int leg = Collections.indexOfSubList(tasks.get(task).itinerary().debrisIds(), pair);
                if (leg >= 0) {
                    outcomes.set(task, Optional.of(new FlightOutcome.Unflyable(leg, "barred")));
                }
            }
        }
        return outcomes;
    }

    @Override
    public void close() {
        workers.close();
    }
}
