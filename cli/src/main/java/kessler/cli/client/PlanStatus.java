package kessler.cli.client;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.Map;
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
        @Nullable String warning,
        @Nullable Map<String, Double> figures) {
    /** A campaign in three numbers. */
    public record Score(double costMeur, int launches, int removed) {}

    /** Whether it ended before its time limit, because more search found nothing better. */
    public boolean hasConverged() {
        return figures != null && figures.containsKey("converged");
    }

    /** What it has done so far, to follow the name of its phase. */
    public String work() {
        return figures == null || !figures.containsKey("steps")
                ? ""
                : String.format(
                        Locale.ROOT,
                        ", step %.0f; missions: %.0f flown, %.0f validated",
                        figures.get("steps"),
                        figures.getOrDefault("missionsFlown", 0.0),
                        figures.getOrDefault("missionsValidated", 0.0));
    }

    public boolean hasEnded() {
        return Set.of("finished", "stopped", "failed").contains(state);
    }
}
