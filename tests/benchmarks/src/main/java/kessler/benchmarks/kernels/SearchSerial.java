package kessler.benchmarks.kernels;

import static kessler.benchmarks.Rows.fixed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import kessler.benchmarks.Rows;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.CampaignPlanner;
import kessler.search.LocalWorkers;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.job.SearchTask;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** How much of a search is spent between its steps, choosing and splicing, where more workers cannot help. */
public final class SearchSerial implements Workers {
    private static final int STEPS = 10;

    private final Workers workers;
    private long workNs;

    private SearchSerial(Workers workers) {
        this.workers = workers;
    }

    /** With about the population and the child of two minutes on 2 cores, and on 64. */
    public static void measure() {
        measure(28, 2600);
        measure(110, 5400);
    }

    private static void measure(int population, int iterations) {
        PlanRequest request = PlanRequest.of(CatalogueGenerator.builtIn(), Rules.KESSLER)
                .parameters(Map.of("population", (double) population, "iterations", (double) iterations))
                .stepLimit(STEPS)
                .build();
        try (LocalWorkers threads = new LocalWorkers(request.catalogue(), request.rules(), 1)) {
            SearchSerial timed = new SearchSerial(threads);
            long startNs = System.nanoTime();
            CampaignPlanner.estimate(request, timed, new PlanObserver() {});
            double allNs = (double) (System.nanoTime() - startNs);
            double serialNs = allNs - (double) timed.workNs;
            Rows.print(
                    "Serial share of a step, " + population + " campaigns",
                    fixed(100 * serialNs / allNs, 2) + "%, " + fixed(serialNs / 1e6 / STEPS, 0) + " ms a step",
                    fixed(allNs / 1e9, 0) + " s on one core");
        }
    }

    @Override
    public <R> List<Optional<R>> search(List<? extends SearchTask<R>> tasks, BooleanSupplier abandon) {
        long startNs = System.nanoTime();
        List<Optional<R>> results = workers.search(tasks, abandon);
        workNs += System.nanoTime() - startNs;
        return results;
    }

    @Override
    public void fly(List<FlightTask> tasks, BooleanSupplier abandon, BiConsumer<FlightTask, FlightOutcome> listener) {
        workers.fly(tasks, abandon, listener);
    }
}
