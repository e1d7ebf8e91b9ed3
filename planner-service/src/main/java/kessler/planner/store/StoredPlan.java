package kessler.planner.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The small part of a plan, which clients poll.
 *
 * @param memoryBytes the heap that its search needs
 * @param attempts how many times a replica has taken it up
 */
public record StoredPlan(
        String id,
        PlanSpec spec,
        long memoryBytes,
        PlanState state,
        Progress progress,
        @Nullable Standing validated,
        int attempts,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {}
