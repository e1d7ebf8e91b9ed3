package kessler.kit.http;

import java.util.function.Supplier;

/** One {@link Gate} for small requests and another for large ones, so that a small one never waits for a large one. */
public final class Lanes {
    private final double maxSmallSize;
    private final Gate small;
    private final Gate large;

    /** Sizes are in any unit that measures the work. Each lane has the given number of places. */
    public Lanes(String work, double maxSmallSize, int maxRunning, int maxWaiting) {
        this.maxSmallSize = maxSmallSize;
        small = new Gate(work, maxRunning, maxWaiting);
        large = new Gate("large " + work, maxRunning, maxWaiting);
    }

    public <T> T pass(double size, Caller caller, Supplier<T> request) {
        return (size <= maxSmallSize ? small : large).pass(caller, request);
    }
}
