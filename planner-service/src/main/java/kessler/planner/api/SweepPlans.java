package kessler.planner.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.orbits.files.SweptKey;
import kessler.orbits.text.Text;
import kessler.planner.store.CheckedPlan;

/** The plans that a request for a sweep stands for. */
record SweepPlans(String name, String key, Map<String, CheckedPlan> byValue) {
    private static final int MAX_VALUE_CHARS = 40;

    /** Every plan holds its own copy of the rules. */
    private static final long MAX_RULES_CHARS = 32L * RulesFile.MAX_BYTES;

    /** A refusal that one value causes has that value as a member. */
    static SweepPlans of(NewSweep asked, Function<NewPlan, Rules> rulesOf, Function<NewPlan, CheckedPlan> check) {
        NewPlan shared = RequestValues.required(asked.plan(), "plan");
        SweptKey swept = key(RequestValues.required(asked.key(), "key"));
        List<String> values = RequestValues.required(asked.values(), "values");
        Rules rules = rulesOf.apply(shared);
        long room = MAX_RULES_CHARS / RequestValues.text(rules).length();
        RequestValues.between(1, (int) Math.min(SweptKey.MAX_VALUES, room), values.size(), "the number of values");
        String name = Admission.name(shared);
        Map<String, CheckedPlan> byValue = new LinkedHashMap<>();
        for (String given : values) {
            String value = Inputs.name("each of the values", given);
            if (value.length() > MAX_VALUE_CHARS || byValue.containsKey(value)) {
                throw refusal(value, "it is given twice, or has over " + MAX_VALUE_CHARS + " characters. Take it out");
            }
            try {
                NewPlan varied = shared.about(shared.catalogue(), RulesFile.write(swept.applied(rules, value)));
                byValue.put(value, check.apply(varied.named(planName(name, swept.key() + " " + value))));
            } catch (InputException e) {
                if (byValue.isEmpty()) {
                    // What is wrong without the value too is not blamed on it.
                    var unused = check.apply(shared);
                }
                throw refusal(value, String.valueOf(e.getMessage()));
            }
        }
        return new SweepPlans(name, swept.key().name(), byValue);
    }

    private static SweptKey key(String name) {
        return RuleKey.named(name)
                .map(SweptKey::new)
                .filter(SweptKey.all()::contains)
                .orElseThrow(() -> ApiError.unprocessable("a sweep cannot vary " + Text.quote(name)
                        + ". Name a rule that holds one value, such as isp_s"));
    }

    private static String planName(String sweepName, String point) {
        String whole = sweepName + ": " + point;
        return sweepName.isBlank() || whole.length() > Admission.MAX_NAME_CHARS ? point : whole;
    }

    private static ApiError refusal(String value, String cause) {
        return ApiError.unprocessable("with the value " + Text.quote(value) + ", " + cause)
                .with("value", value)
                .ofKind("bad-sweep-value", Map.of("value", value, "cause", cause));
    }
}
