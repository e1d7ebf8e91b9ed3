package kessler.planner.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A request to plan one problem for each of several values of one rule. */
public record NewSweep(
        @Schema(description = "What all the plans share. Its limit is for each", required = true) @Nullable
        NewPlan plan,

        @Schema(description = "A key of the rules that holds one value", required = true) @Nullable
        String key,

        @Schema(description = "Each as a rules file spells it: 4, 15%, 2028-06-01 or tow", required = true) @Nullable
        List<String> values) {}
