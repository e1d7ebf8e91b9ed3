package kessler.benchmarks.kernels;

import static kessler.benchmarks.Rows.fixed;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import kessler.benchmarks.Rows;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every JMH benchmark, and prints each kernel beside its baseline. */
public final class Kernels {
    private final Map<String, Double> microseconds = new HashMap<>();

    private Kernels() {}

    public static void measure() throws RunnerException {
        Kernels kernels = new Kernels();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            kernels.microseconds.put(
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore());
        }
        kernels.print("J2 propagation over 25 days", "taylor", "DormandPrince853, to 1 m", "dormandPrince");
        kernels.print("One step of the timing", "vector", "plain loops", "scalar");
        kernels.print("Least Δv over 72 sites", "programme", "Hipparchus' simplex", "librarySimplex");
        kernels.print("A day of pulses", "taylorPulses", "DormandPrince853, to 1 cm", "libraryPulses");
        kernels.print("One step of a plan along the floor", "arrowCholesky", "Hipparchus' Cholesky", "libraryCholesky");
    }

    private void print(String measure, String ours, String baseline, String theirs) {
        double oursUs = microseconds.getOrDefault(ours, Double.NaN);
        double theirsUs = microseconds.getOrDefault(theirs, Double.NaN);
        int decimals = oursUs < 1 ? 3 : 0;
        Rows.print(
                measure,
                fixed(oursUs, decimals) + " µs, " + fixed(theirsUs / oursUs, 1) + " times as fast",
                baseline + ": " + fixed(theirsUs, decimals) + " µs");
    }
}
