package kessler.planner.work;

/**
 * A live worker.
 *
 * @param kind {@code search} or {@code transfer}
 * @param tasks how many it held at its last heartbeat
 */
public record WorkerInfo(String id, String kind, int threads, int tasks) {}
