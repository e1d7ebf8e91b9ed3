package kessler.search.internal;

import kessler.search.PlanRequest;

/** How much of a job's time, or of its steps, is gone. Under a step limit nothing here depends on the clock. */
public final class Allowance {
    private final long startNs = System.nanoTime();
    private final double limitS;
    private final long stepLimit;
    private long steps;

    Allowance(PlanRequest request) {
        limitS = request.timeLimit().toMillis() / 1000.0;
        stepLimit = request.stepLimit().orElse(0);
        if (stepLimit > 0) {
            steps = request.checkpoint()
                    .map(saved -> saved.figures().getOrDefault(Job.STEPS, 0.0).longValue())
                    .orElse(0L);
        }
    }

    public boolean isTimed() {
        return stepLimit == 0;
    }

    /** The batches of search tasks run so far. */
    public long steps() {
        return steps;
    }

    void step() {
        steps++;
    }

    /** The whole allowance, in seconds or in steps. */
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
