package kessler.search.internal.model;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.LongSupplier;

/**
 * How much of a run's limit is gone. Under a step limit its clock stands still: nothing takes any time, and there is
 * always time left, so that the same rules give the same campaign on any machine.
 */
public final class Termination {
    private final LongSupplier clockNs;
    private final long startNs;
    private final double limitS;
    private final long stepLimit;
    private long steps;

    /** A step limit, if there is one, takes the place of the time limit and of the clock. */
    public Termination(Duration timeLimit, OptionalLong stepLimit, LongSupplier clockNs) {
        this.stepLimit = stepLimit.orElse(0);
        this.clockNs = stepLimit.isPresent() ? () -> 0 : clockNs;
        limitS = stepLimit.isPresent() ? Double.POSITIVE_INFINITY : timeLimit.toMillis() / 1000.0;
        startNs = this.clockNs.getAsLong();
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
    }

    /** Whether search tasks are sized by the workers' pace. A step limit fixes their size and number. */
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
        return totalBut(0);
    }

    /** The same, with so many seconds set aside. */
    public double totalBut(double seconds) {
        return isTimed() ? limitS - seconds : (double) stepLimit;
    }

    /** What is gone, in seconds or in steps. */
    public double used() {
        return isTimed() ? elapsedS() : (double) steps;
    }

    /** Infinite under a step limit. */
    public double limitS() {
        return limitS;
    }

    public double leftS() {
        return limitS - elapsedS();
    }

    public double elapsedS() {
        return (double) (clockNs.getAsLong() - startNs) / 1e9;
    }
}
