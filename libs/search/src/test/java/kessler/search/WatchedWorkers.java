package kessler.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import kessler.orbits.Catalogue;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.anneal.LitterTask;
import kessler.search.job.SearchTask;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.model.MissionPart;

/** Real workers, whose tasks and results a test can look at. */
public final class WatchedWorkers implements Workers, AutoCloseable {
    public final List<SearchTask<?>> searches = new ArrayList<>();
    public final List<Object> results = new ArrayList<>();
    public final List<FlightTask> flights = new ArrayList<>();

    /** Legs from the first of these debris to the second are reported as unflyable. */
    public final Set<List<Integer>> barred = new HashSet<>();

    /** On {@link #clockNs}, which only these workers' work moves. */
    public Duration legTime = Duration.ofMillis(20);

    public Duration moveTime = Duration.ofNanos(500_000);

    /** Says which tasks fail, and how. */
    public Function<Itinerary, Optional<FlightOutcome>> sabotage = plan -> Optional.empty();

    private long nowNs;

    private final LocalWorkers workers;

    public WatchedWorkers(Catalogue catalogue, Rules rules, int threads) {
        workers = new LocalWorkers(catalogue, rules, threads);
    }

    public long clockNs() {
        return nowNs;
    }

    public void pass(Duration time) {
        nowNs += time.toNanos();
    }

    @Override
    public <R> List<Optional<R>> search(List<? extends SearchTask<R>> tasks, BooleanSupplier abandon) {
        searches.addAll(tasks);
        tasks.forEach(task -> nowNs += moveTime.toNanos()
                * (task instanceof AnnealTask anneal
                        ? anneal.iterations()
                        : task instanceof LitterTask litter ? litter.iterations() : 200));
        List<Optional<R>> found = workers.search(tasks, () -> false);
        found.forEach(result -> result.ifPresent(results::add));
        return found;
    }

    @Override
    public void fly(List<FlightTask> tasks, BooleanSupplier abandon, BiConsumer<FlightTask, FlightOutcome> listener) {
        flights.addAll(tasks);
        workers.fly(tasks, () -> false, (task, outcome) -> {
            if (!abandon.getAsBoolean()) {
                nowNs += legTime.toNanos() * task.itinerary().visits().size();
                listener.accept(
                        task,
                        barred.stream()
                                .map(pair -> Collections.indexOfSubList(
                                        task.itinerary().debrisIds(), pair))
                                .filter(leg -> leg >= 0)
                                .<FlightOutcome>map(
                                        leg -> new FlightOutcome.Unflyable(MissionPart.APPROACH, leg + 1, "barred"))
                                .findFirst()
                                .or(() -> sabotage.apply(task.itinerary()))
                                .orElse(outcome));
            }
        });
    }

    @Override
    public void close() {
        workers.close();
    }
}
