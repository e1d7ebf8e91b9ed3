package kessler.planner.api;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A request for a map of estimates. */
public record NewLegMap(
        @Schema(required = true) @Nullable String catalogue,

        @Schema(description = RulesText.DESCRIPTION) @JsonDeserialize(using = RulesText.class) @Nullable
        String rules,

        @Schema(description = "In place of rules: the id of a plan, whose rules are used") @Nullable
        String plan,

        @Schema(required = true) @Nullable Integer fromId,
        @Schema(required = true) @Nullable Integer toId,
        @Nullable Double startMjd2000,
        @Nullable Double endMjd2000,
        @Schema(defaultValue = "" + DEPARTURES) @Nullable Integer departures,
        @Schema(defaultValue = "" + DURATIONS) @Nullable Integer durations) {

    static final int DEPARTURES = 120;
    static final int DURATIONS = 50;
}
