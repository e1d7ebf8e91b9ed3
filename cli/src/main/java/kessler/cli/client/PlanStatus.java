package kessler.cli.client;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far a plan has got. */
public record PlanStatus(
        @JsonProperty(required = true) String id,
        @JsonProperty(required = true) String state,
        double elapsedSeconds,
        @Nullable String phase,
        @Nullable Score estimated,
        @Nullable Score validated,
        @Nullable String error,
        @Nullable String warning) {
    /** A campaign in three numbers. */
    public record Score(double costMeur, int launches, int removed) {}

    public boolean hasEnded() {
        return Set.of("finished", "stopped", "failed").contains(state);
    }
}
