package kessler.planner.store;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plan was asked to do, less its bulky {@link PlanInput}. Exactly one of the two limits is set.
 *
 * @param catalogue the catalogue's hash
 */
public record PlanSpec(
        String name,
        String catalogue,
        int catalogueSize,
        String strategy,
        Map<String, Double> parameters,
        long seed,
        @Nullable Double timeLimitSeconds,
        @Nullable Long stepLimit) {}
