package kessler.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.job.SearchTask;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;

/** Runs tasks on threads of this process. */
public final class LocalWorkers implements Workers, AutoCloseable {
    private static final long POLL_MS = 50;

    private final Catalogue catalogue;
    private final Rules rules;
    private final SearchWorker searcher = new SearchWorker();
    private final ExecutorService threads;

    public LocalWorkers(Catalogue catalogue, Rules rules, int threadCount) {
        this.catalogue = catalogue;
        this.rules = rules;
        threads = Executors.newFixedThreadPool(threadCount);
    }

    @Override
    public <R> List<Optional<R>> search(List<? extends SearchTask<R>> tasks, BooleanSupplier abandon) {
        List<Optional<R>> results = new ArrayList<>();
        runAll(tasks, task -> searcher.<R>run(catalogue, rules, task), abandon, (task, result) -> results.add(result));
        return results;
    }

    @Override
    public void fly(List<FlightTask> tasks, BooleanSupplier abandon, BiConsumer<FlightTask, FlightOutcome> listener) {
        runAll(
                tasks,
                task -> MissionFlight.fly(catalogue, rules, task),
                abandon,
                (task, outcome) -> outcome.ifPresent(known -> listener.accept(task, known)));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }

    private <T, R> void runAll(
            List<T> tasks, Function<T, R> work, BooleanSupplier abandon, BiConsumer<T, Optional<R>> listener) {
        List<Future<R>> futures = tasks.stream()
                .map(task -> threads.submit(() -> work.apply(task)))
                .toList();
        try {
            for (int index = 0; index < tasks.size(); index++) {
                listener.accept(tasks.get(index), await(futures.get(index), abandon));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the job's thread was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            futures.forEach(future -> future.cancel(true));
        }
    }

    private static <R> Optional<R> await(Future<R> future, BooleanSupplier abandon)
            throws InterruptedException, ExecutionException {
        while (future.isDone() || !abandon.getAsBoolean()) {
            try {
                return Optional.of(future.get(POLL_MS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException stillRunning) {
                // Ask again whether to wait.
            }
        }
        return Optional.empty();
    }
}
