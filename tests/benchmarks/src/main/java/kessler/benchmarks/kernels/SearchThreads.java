package kessler.benchmarks.kernels;

import static kessler.benchmarks.Rows.fixed;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import kessler.benchmarks.Rows;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.model.SearchProblem;

/** The same search tasks on one thread and on two, with the table already filled. */
public final class SearchThreads {
    private static final int TASKS = 8;
    private static final int ITERATIONS = 30_000;

    private SearchThreads() {}

    public static void measure() throws InterruptedException, ExecutionException {
        SearchProblem problem = new SearchProblem(CatalogueGenerator.builtIn(), Rules.KESSLER);
        List<Callable<AnnealTask.Result>> tasks = IntStream.range(0, TASKS)
                .<Callable<AnnealTask.Result>>mapToObj(
                        seed -> () -> AnnealTask.whole(9, ITERATIONS, seed).run(problem))
                .toList();
        iterationsPerS(tasks, 2);
        double one = iterationsPerS(tasks, 1);
        double two = iterationsPerS(tasks, 2);
        Rows.print(
                "Search iterations a second, two threads",
                fixed(two, 0) + ", " + fixed(two / one, 2) + " times as many",
                "one thread: " + fixed(one, 0));
    }

    private static double iterationsPerS(List<Callable<AnnealTask.Result>> tasks, int threadCount)
            throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(threadCount);
        try {
            long startNs = System.nanoTime();
            for (Future<AnnealTask.Result> result : threads.invokeAll(tasks)) {
                result.get();
            }
            return TASKS * ITERATIONS * 1e9 / (double) (System.nanoTime() - startNs);
        } finally {
            threads.shutdown();
        }
    }
}
