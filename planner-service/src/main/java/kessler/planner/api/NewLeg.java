package kessler.planner.api;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A request for one leg. */
public record NewLeg(
        @Schema(required = true) @Nullable String catalogue,

        @Schema(description = RulesText.DESCRIPTION) @JsonDeserialize(using = RulesText.class) @Nullable
        String rules,

        @Schema(description = "In place of rules: the id of a plan, whose rules are used") @Nullable
        String plan,

        @Schema(required = true) @Nullable Integer fromId,
        @Schema(required = true) @Nullable Integer toId,
        @Schema(required = true) @Nullable Double departureMjd2000,
        @Schema(required = true) @Nullable Double arrivalMjd2000,

        @Schema(description = "How far each epoch may move, either way", defaultValue = "0") @Nullable
        Double slackDays) {}
