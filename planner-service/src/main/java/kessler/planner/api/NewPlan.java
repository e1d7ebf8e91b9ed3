package kessler.planner.api;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.List;
import java.util.Map;
import kessler.messages.MissionText;
import kessler.search.PlanRequest;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A request to plan. */
public record NewPlan(
        @Schema(description = "The hash that POST /catalogues gave") @Nullable
        String catalogue,

        @Schema(
                description =
                        "The hash that POST /populations gave. The plan then chooses among its objects, or the catalogue's, by risk, and its rules default to chemical")
        @Nullable
        String population,

        @Schema(description = RulesText.DESCRIPTION) @JsonDeserialize(using = RulesText.class) @Nullable
        String rules,

        @Nullable String name,

        @Schema(description = "One of GET /strategies", defaultValue = PlanRequest.DEFAULT_STRATEGY) @Nullable
        String strategy,

        @Nullable Map<String, Double> parameters,
        @Schema(defaultValue = "1") @Nullable Long seed,

        @Schema(description = "Flight and validation included. 120 where neither limit is given") @Nullable
        Double timeLimitSeconds,

        @Schema(description = "In place of a time limit: the seed then decides the campaign") @Nullable
        Long stepLimit,

        @Schema(description = "An earlier campaign, whose search is to go on") @Nullable
        List<MissionText> startFrom) {

    /** Null where the catalogue decides. */
    @Nullable
    String rulesOrUsual() {
        return rules == null && population != null ? "chemical" : rules;
    }

    NewPlan named(String label) {
        return new NewPlan(
                catalogue,
                population,
                rules,
                label,
                strategy,
                parameters,
                seed,
                timeLimitSeconds,
                stepLimit,
                startFrom);
    }

    NewPlan about(@Nullable String catalogueHash, @Nullable String rulesText) {
        return new NewPlan(
                catalogueHash,
                population,
                rulesText,
                name,
                strategy,
                parameters,
                seed,
                timeLimitSeconds,
                stepLimit,
                startFrom);
    }
}
