package kessler.orbits.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.RuleKey.Kind;
import kessler.orbits.Rules;
import kessler.orbits.text.Text;

/** A key of the rules that holds one value, and so can be varied by a sweep. */
public record SweptKey(RuleKey<?> key) {
    public static final int MAX_VALUES = 100;

    private static final Set<Kind> SINGLE =
            Set.of(Kind.NUMBER, Kind.WHOLE, Kind.SHARE, Kind.EPOCH, Kind.HOURS, Kind.CHOICE);

    public static List<SweptKey> all() {
        return RuleKey.all().stream()
                .filter(key -> SINGLE.contains(key.kind()) && !key.equals(RuleKey.MODEL))
                .map(SweptKey::new)
                .toList();
    }

    /**
     * The rules as if their file held this value. Vary them before they are dated, so that a window with no end moves
     * with its start.
     */
    public Rules applied(Rules rules, String value) {
        String entry = key + ": '" + Text.printable(value).replace("'", "''") + "'\n";
        String others = RulesFile.write(rules)
                .lines()
                .filter(line -> !line.startsWith(key + ":"))
                .collect(joining("\n", "", "\n"));
        try {
            return RulesFile.parse(others + entry, "rules");
        } catch (InputException refused) {
            // The line is one of a text that the user never saw.
            throw new InputException(
                    String.valueOf(refused.getMessage()).replaceFirst("^rules( line \\d+)?: ", ""), refused);
        }
    }
}
