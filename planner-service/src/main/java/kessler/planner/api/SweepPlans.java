package kessler.planner.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.RuleKey.Kind;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.orbits.text.Text;
import kessler.planner.store.CheckedPlan;

/** The plans that a request for a sweep stands for. */
record SweepPlans(String name, String key, Map<String, CheckedPlan> byValue) {
    private static final int MAX_VALUES = 32;
    private static final int MAX_VALUE_CHARS = 40;
    private static final Set<Kind> SINGLE =
            Set.of(Kind.NUMBER, Kind.WHOLE, Kind.SHARE, Kind.EPOCH, Kind.HOURS, Kind.CHOICE);

    /** A refusal that one value causes has that value as a member. */
    static SweepPlans of(NewSweep asked, int maxQueued, Function<NewPlan, CheckedPlan> check) {
        NewPlan shared = RequestValues.required(asked.plan(), "plan");
        String key = key(RequestValues.required(asked.key(), "key"));
        List<String> values = RequestValues.required(asked.values(), "values");
        RequestValues.between(1, Math.min(MAX_VALUES, maxQueued), values.size(), "the number of values");
        CheckedPlan unchanged = check.apply(shared);
        // The rules are varied before they are dated, so that a window with no end moves with its start.
        Rules rules = RulesFile.parse(Objects.requireNonNullElse(shared.rules(), RequestValues.DEFAULT_RULES), "rules");
        String name = unchanged.spec().name();
        Map<String, CheckedPlan> byValue = new LinkedHashMap<>();
        for (String given : values) {
            String value = Inputs.name("each of the values", given);
            if (value.length() > MAX_VALUE_CHARS || byValue.containsKey(value)) {
                throw refusal(value, "it is given twice, or has over " + MAX_VALUE_CHARS + " characters. Take it out");
            }
            NewPlan varied = shared.about(unchanged.spec().catalogue(), RuleSheet.changed(rules, key, value));
            try {
                byValue.put(value, check.apply(varied.named(planName(name, key + " " + value))));
            } catch (InputException e) {
                // The line is one of a text that the client never saw.
                throw refusal(value, String.valueOf(e.getMessage()).replaceFirst("^rules line \\d+: ", ""));
            }
        }
        return new SweepPlans(name, key, byValue);
    }

    private static String key(String name) {
        return RuleKey.named(name)
                .filter(key -> SINGLE.contains(key.kind()) && !key.equals(RuleKey.MODEL))
                .orElseThrow(() -> ApiError.unprocessable("a sweep cannot vary " + Text.quote(name)
                        + ". Name a rule that holds one value, such as isp_s"))
                .name();
    }

    private static String planName(String sweepName, String point) {
        String whole = sweepName + ": " + point;
        return sweepName.isBlank() || whole.length() > Admission.MAX_NAME_CHARS ? point : whole;
    }

    private static ApiError refusal(String value, String cause) {
        return ApiError.unprocessable("with the value " + Text.quote(value) + ", " + cause)
                .with("value", value);
    }
}
