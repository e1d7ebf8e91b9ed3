package kessler.planner.api;

import jakarta.inject.Singleton;
import java.util.Map;
import kessler.kit.http.ApiError;
import kessler.kit.kafka.Catalogues;
import kessler.messages.ProblemRef;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.orbits.text.Text;
import kessler.planner.store.Plans;
import org.jspecify.annotations.Nullable;

/** What several routes ask of their input. Each refusal is a 422. */
@Singleton
class RequestValues {

    /** What a message can carry, and what its reader will parse. */
    private static final int MAX_RULES_BYTES = Math.min(ProblemRef.MAX_RULES_BYTES, RulesFile.MAX_BYTES);

    private final Catalogues catalogues;
    private final Plans plans;

    RequestValues(Catalogues catalogues, Plans plans) {
        this.catalogues = catalogues;
        this.plans = plans;
    }

    static <T> T required(@Nullable T value, String what) {
        if (value == null) {
            throw ApiError.unprocessable(what + " is missing. /q/openapi describes every request");
        }
        return value;
    }

    static int between(int min, int max, int value, String name) {
        if (value < min || value > max) {
            throw ApiError.unprocessable(name + " is " + value + ". Give a number from " + min + " to " + max);
        }
        return value;
    }

    static double epoch(@Nullable Double value, String name) {
        double epochMjd2000 = required(value, name);
        if (!Epochs.isInRange(epochMjd2000)) {
            throw ApiError.unprocessable(name + " is " + epochMjd2000
                    + ", which is not between the years 1957 and 2200. Give days since the start of 2000");
        }
        return epochMjd2000;
    }

    /** The rules as every task carries them. */
    static String text(Rules rules) {
        String text = RulesFile.write(rules);
        if (text.length() > MAX_RULES_BYTES) {
            throw ApiError.unprocessable("the rules take " + text.length() + " bytes when written out; the limit is "
                    + MAX_RULES_BYTES + ". Give fewer fixed missions or values");
        }
        return text;
    }

    Catalogue catalogue(@Nullable String hash) {
        String given = required(hash, "catalogue");
        if (!given.matches("[0-9a-f]{32}")) {
            throw ApiError.unprocessable(
                            "catalogue is " + Text.quote(given)
                                    + ", which is not a catalogue's hash. POST the file to /catalogues, and use the hash in the answer")
                    .ofKind("unknown-catalogue", Map.of("hash", given));
        }
        return catalogues.require(given);
    }

    /** The rules that are given as a preset or as text, or those of a plan, with a window for this catalogue. */
    Rules rules(@Nullable String presetOrYaml, @Nullable String planId, Catalogue catalogue) {
        if (planId == null) {
            return RulesFile.parseFor(catalogue, presetOrYaml).datedFor(catalogue);
        } else if (presetOrYaml != null) {
            throw ApiError.unprocessable("rules and plan are both given, and each names a set of rules. Keep one");
        }
        return RulesFile.parse(plans.input(planId).rules(), "rules");
    }
}
