package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.LocalWorkers;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** Real workers, whose tasks and results a test can look at. */
final class WatchedWorkers implements Workers, AutoCloseable {
    final List<SearchResult> results = new ArrayList<>();
    final List<FlightTask> flights = new ArrayList<>();

    /** Legs from the first of these debris to the second are reported as unflyable. */
    final Set<List<Integer>> barred = new HashSet<>();

    private final LocalWorkers workers;

    WatchedWorkers(Catalogue catalogue, Rules rules, int threads) {
        workers = new LocalWorkers(catalogue, rules, threads);
    }

    @Override
    public List<Optional<SearchResult>> search(List<SearchTask> tasks, BooleanSupplier abandon) {
        List<Optional<SearchResult>> found = workers.search(tasks, abandon);
        found.forEach(result -> result.ifPresent(results::add));
        return found;
    }

    @Override
    public List<Optional<FlightOutcome>> fly(List<FlightTask> tasks, BooleanSupplier abandon) {
        flights.addAll(tasks);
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
