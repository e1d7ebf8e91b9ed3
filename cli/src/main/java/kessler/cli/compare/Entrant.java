package kessler.cli.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.InputException;

/**
 * A strategy with its parameters, as in {@code hybrid:first=3:relaxed=0}.
 *
 * @param label those words, which the planner's check confines to names and numbers
 */
record Entrant(String label, String strategy, Map<String, Double> parameters) {
    private static final Pattern SETTING = Pattern.compile("(\\w+)=(-?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");

    static Entrant parse(String text) {
        String label = text.strip();
        List<String> words = List.of(label.split(":", -1));
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (String word : words.subList(1, words.size())) {
            Matcher setting = SETTING.matcher(word);
            if (!setting.matches()) {
                throw new InputException("--strategies " + label + ": '" + word
                        + "' does not set a parameter. Write NAME:KEY=NUMBER, as in incremental-beam:width=100");
            }
            if (parameters.put(setting.group(1), Double.valueOf(setting.group(2))) != null) {
                throw new InputException(
                        "--strategies " + label + " sets " + setting.group(1) + " twice. Give it once");
            }
        }
        return new Entrant(label, words.get(0), parameters);
    }
}
