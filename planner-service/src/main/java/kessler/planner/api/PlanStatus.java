package kessler.planner.api;

import java.time.Instant;
import java.util.Map;
import kessler.planner.store.PlanSpec;
import kessler.planner.store.PlanState;
import kessler.planner.store.Progress;
import kessler.planner.store.Standing;
import kessler.planner.store.StoredPlan;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A plan's state and progress. Cheap to ask for. */
public record PlanStatus(
        String id,
        String name,

        @Schema(enumeration = {"queued", "running", "stopping", "finished", "stopped", "failed"})
        String state,

        String catalogue,
        int catalogueSize,
        String strategy,
        Map<String, Double> parameters,
        long seed,
        @Schema(nullable = true) @Nullable Double timeLimitSeconds,
        @Schema(nullable = true) @Nullable Long stepLimit,
        Instant createdAt,
        @Schema(nullable = true) @Nullable Instant startedAt,
        @Schema(nullable = true) @Nullable Instant endedAt,

        @Schema(description = "Running time, over all attempts")
        double elapsedSeconds,

        @Schema(description = "How often a planner has taken it up; more than 1 after a restart")
        int attempts,

        String phase,

        @Schema(description = "The search's best campaign, which has not been flown", nullable = true) @Nullable
        Standing estimated,

        @Schema(description = "The best campaign that the validator has passed", nullable = true) @Nullable
        Standing validated,

        @Schema(description = "What the plan has done so far, such as its steps, missionsFlown and missionsValidated")
        Map<String, Double> figures,

        @Schema(nullable = true) @Nullable String error,

        @Schema(
                description =
                        "What holds a running plan up, such as a validator that does not answer; or why a finished plan has no campaign",
                nullable = true)
        @Nullable
        String warning) {

    static PlanStatus of(StoredPlan plan) {
        PlanSpec spec = plan.spec();
        Progress progress = plan.progress();
        return new PlanStatus(
                plan.id(),
                spec.name(),
                plan.state().label(),
                spec.catalogue(),
                spec.catalogueSize(),
                spec.strategy(),
                spec.parameters(),
                spec.seed(),
                spec.timeLimitSeconds(),
                spec.stepLimit(),
                plan.createdAt(),
                plan.startedAt(),
                plan.endedAt(),
                progress.elapsedSeconds(),
                plan.attempts(),
                progress.phase(),
                progress.estimated(),
                plan.validated(),
                progress.figures(),
                plan.state() instanceof PlanState.Failed failed ? failed.error() : null,
                progress.warning());
    }
}
