package kessler.kit.http;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.RuleKey;

/** What a refusal's sentence points at, so that a form can show it beside the field or the line at fault. */
final class Mentions {
    /** A quotation is the user's own text, and a word with an extension is a file's name. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|[\\w-]++(?:\\.\\w++)*+");

    private static final Pattern IN_RULES = Pattern.compile("rules(?: line (\\d{1,9}))?: (.*)", Pattern.DOTALL);

    private Mentions() {}

    /** The keys of the rules, in their order. One that is also a plain word counts only as the sentence's subject. */
    static List<String> keys(String detail) {
        Matcher place = IN_RULES.matcher(detail);
        String cause = place.matches() ? place.group(2) : detail;
        return WORD.matcher(cause)
                .results()
                .filter(word -> word.start() == 0 || word.group().contains("_"))
                .map(MatchResult::group)
                .filter(word -> RuleKey.named(word).isPresent())
                .distinct()
                .toList();
    }

    /** The cause apart from its line, which is 0 if it has none. Empty unless the text of the rules is refused. */
    static Map<String, Object> placeInRules(String detail) {
        Matcher place = IN_RULES.matcher(detail);
        return place.matches()
                ? Map.of("line", place.group(1) == null ? 0 : Integer.parseInt(place.group(1)), "cause", place.group(2))
                : Map.of();
    }
}
