package kessler.cli.plan;

import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.SweptKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two limits that most questions turn on, in place of the rules'. */
final class LimitOptions {
    @Option(names = "--budget", paramLabel = "MEUR", description = "The most to spend: the rules' budget_meur.")
    private @Nullable String budgetMeur;

    @Option(names = "--launches", paramLabel = "N", description = "The most launches: the rules' max_launches.")
    private @Nullable String launches;

    Rules applied(Rules rules) {
        return with(
                with(rules, "--budget", RuleKey.BUDGET_MEUR, budgetMeur), "--launches", RuleKey.MAX_LAUNCHES, launches);
    }

    private static Rules with(Rules rules, String option, RuleKey<?> key, @Nullable String value) {
        try {
            return value == null ? rules : new SweptKey(key).applied(rules, value);
        } catch (InputException refused) {
            throw new InputException(option + ": " + refused.getMessage(), refused);
        }
    }
}
