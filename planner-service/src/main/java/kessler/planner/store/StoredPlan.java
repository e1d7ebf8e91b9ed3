package kessler.planner.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The small part of a plan, which clients poll.
 *
 * @param attempts how many times a replica has taken it up
 */
public record StoredPlan(
        String id,
        PlanSpec spec,
        PlanState state,
        Progress progress,
        @Nullable Standing validated,
        int attempts,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {}
