package kessler.planner.jobs;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import kessler.planner.store.StoredPlan;

/**
 * Which waiting plan a replica has room for. Large plans share a part of the heap, and start in the order that they
 * came. Small ones fit in the rest, with the requests and the downloads, so they pass large ones that wait.
 */
record Intake(int maxRunning, long heapBytes) {
    private static final double SHARED_PART = 0.6;
    private static final double SMALL_PLAN_PART = 0.03;

    /** @param unheld oldest first. It may list a running plan, whose lease ran out while the database was away */
    Optional<StoredPlan> next(List<StoredPlan> unheld, Collection<StoredPlan> running) {
        if (running.size() >= maxRunning) {
            return Optional.empty();
        }
        List<StoredPlan> waiting = unheld.stream()
                .filter(plan -> running.stream().noneMatch(own -> own.id().equals(plan.id())))
                .toList();
        long takenBytes = running.stream()
                .filter(this::isLarge)
                .mapToLong(StoredPlan::memoryBytes)
                .sum();
        // A plan that needs more than all may share still runs, more slowly, as the only large one.
        boolean roomForLarge = waiting.stream()
                .filter(this::isLarge)
                .limit(1)
                .allMatch(first -> takenBytes == 0 || takenBytes + first.memoryBytes() <= SHARED_PART * heapBytes);
        return waiting.stream().filter(plan -> roomForLarge || !isLarge(plan)).findFirst();
    }

    private boolean isLarge(StoredPlan plan) {
        return plan.memoryBytes() > SMALL_PLAN_PART * heapBytes;
    }
}
