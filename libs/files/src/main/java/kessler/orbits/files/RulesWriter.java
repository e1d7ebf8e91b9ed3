package kessler.orbits.files;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Optional;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/** Writes rules as YAML that names no other file. */
final class RulesWriter {
    private static final String VERSION = "version: " + RulesFile.VERSION + "\n";

    private RulesWriter() {}

    static String plain(Rules rules) {
        return RuleKey.all().stream().flatMap(key -> entry(key, rules).stream()).collect(joining("\n", VERSION, "\n"));
    }

    static String commented(Rules rules) {
        StringBuilder text = new StringBuilder("# The version of this format.\n" + VERSION)
                .append("\n# The preset that gives every value that this file leaves out: ")
                .append(RulesFile.PRESET_NAMES)
                .append(rules.isEarth() ? ".\n# base: chemical\n" : ".\n# base: kessler\n");
        for (RuleKey.Group group : RuleKey.Group.values()) {
            text.append(RuleKey.all().stream()
                    .filter(key -> key.group() == group && key.appliesTo(rules.get(RuleKey.MODEL)))
                    .map(key ->
                            "\n# " + key.meaning() + "\n" + entry(key, rules).orElseGet(() -> hint(key, rules)) + "\n")
                    .collect(joining("", "\n# ---- " + group.name().toLowerCase(Locale.ROOT) + " ----\n", "")));
        }
        return text.toString();
    }

    private static String hint(RuleKey<?> key, Rules rules) {
        return "# " + key + ": "
                + key.example()
                        .or(() -> rules.find(key).map(value -> RuleValues.write(key, value)))
                        .orElse("2028-01-01");
    }

    /** GTOC9's rules leave the model unsaid. A key that the base would fill in, and these rules lack, is null. */
    private static Optional<String> entry(RuleKey<?> key, Rules rules) {
        if (key.equals(RuleKey.MODEL) && !rules.isEarth()) {
            return Optional.empty();
        }
        return rules.find(key)
                .map(value -> RuleValues.write(key, value))
                .or(() -> rules.isEarth() ? Rules.CHEMICAL.find(key).map(value -> "null") : Optional.empty())
                .filter(value -> !value.isEmpty())
                .map(value -> key + (value.startsWith("\n") ? ":" : ": ") + value);
    }
}
