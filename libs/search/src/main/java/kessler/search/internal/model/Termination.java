package kessler.search.internal.model;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;

/** How much of a run's time, or of its steps, is gone. Under a step limit nothing here depends on the clock. */
public final class Termination {
    private final long startNs = System.nanoTime();
    private final double limitS;
    private final long stepLimit;
    private long steps;

    /** A step limit, if there is one, takes the place of the time limit. */
    public Termination(Duration timeLimit, OptionalLong stepLimit) {
        limitS = timeLimit.toMillis() / 1000.0;
        this.stepLimit = stepLimit.orElse(0);
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
    }

    public boolean isTimed() {
        return stepLimit == 0;
    }

    /** The batches of search tasks run so far. */
    public long steps() {
        return steps;
    }

    public void count(long moreSteps) {
        steps += moreSteps;
    }

    /** The whole limit, in seconds or in steps. */
    public double total() {
        return isTimed() ? limitS : (double) stepLimit;
    }

    /** What is gone, in seconds or in steps. */
    public double used() {
        return isTimed() ? elapsedS() : (double) steps;
    }

    /** Infinite under a step limit. */
    public double leftS() {
        return isTimed() ? limitS - elapsedS() : Double.POSITIVE_INFINITY;
    }

    public double elapsedS() {
        return (System.nanoTime() - startNs) / 1e9;
    }
}
