package kessler.validator.contest;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.orbits.Catalogue;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.scoring.Validator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an organiser gives to open a contest. */
record ContestRequest(
        @Schema(required = true) @Nullable String name,

        @Schema(required = true, description = "The catalogue's hash") @Nullable
        String catalogue,

        @Schema(
                description =
                        "A preset or the text of a rules file. Without it: chemical for real objects, and kessler for invented ones")
        @Nullable
        String rules,

        @Schema(format = "date-time", description = "Without it, now") @Nullable
        String opensAt,

        @Schema(required = true, format = "date-time") @Nullable
        String closesAt,

        @Schema(defaultValue = "45") @Nullable Double openingBaseCostMeur,
        @Schema(defaultValue = "55") @Nullable Double closingBaseCostMeur) {

    private static final double OPENING_BASE_COST_MEUR = 45;
    private static final double CLOSING_BASE_COST_MEUR = 55;
    private static final double MAX_BASE_COST_MEUR = 1e9;

    /** A team is scored after every mission, so the rules must allow a campaign that is not finished. */
    Rules checkedRules(Catalogue objects) {
        Rules parsed = RulesFile.parseFor(objects, rules);
        if (!parsed.mustRemove().isEmpty() || !parsed.fixedMissions().isEmpty()) {
            throw ApiError.unprocessable("a contest's rules can have neither must_remove nor fixed_missions."
                    + " To make an object matter more, give it a higher value in values_meur");
        }
        if (!parsed.get(RuleKey.SEQUENCES).isEmpty()) {
            throw ApiError.unprocessable(
                    "a contest's rules can have no sequences, since teams choose their own orders. Take them out");
        }
        return parsed;
    }

    Contest toContest(String id, Catalogue objects, Rules checked, Instant now) {
        Instant opens = opensAt == null ? now : time("opensAt", opensAt);
        Instant closes = time("closesAt", Inputs.required("closesAt", closesAt));
        if (!closes.isAfter(opens) || !closes.isAfter(now)) {
            throw ApiError.unprocessable(
                            "closesAt, " + closes + ", must be after the opening, " + opens + ", and after now, " + now)
                    .ofKind("closes-too-early", Map.of("closesAt", closes.toString()));
        }
        return new Contest(
                id,
                Inputs.name("name", name),
                objects.hash(),
                opens,
                closes,
                cost("openingBaseCostMeur", Objects.requireNonNullElse(openingBaseCostMeur, OPENING_BASE_COST_MEUR)),
                cost("closingBaseCostMeur", Objects.requireNonNullElse(closingBaseCostMeur, CLOSING_BASE_COST_MEUR)),
                objects.size(),
                new Validator(objects, checked).campaign(List.of()).costMeur());
    }

    private static Instant time(String field, String text) {
        ApiError refusal = ApiError.unprocessable(
                field + " must be a date and a time with its zone, such as 2031-05-01T20:00:00Z");
        if (!text.matches("\\d{4}-.*")) {
            throw refusal;
        }
        try {
            return OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS);
        } catch (DateTimeParseException e) {
            throw refusal;
        }
    }

    private static double cost(String field, double meur) {
        if (!(meur >= 0 && meur <= MAX_BASE_COST_MEUR)) {
            throw ApiError.unprocessable(field + " is " + meur + ". Give a cost from 0 to 1e9 MEUR");
        }
        return meur;
    }
}
