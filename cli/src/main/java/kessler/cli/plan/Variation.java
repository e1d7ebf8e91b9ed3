package kessler.cli.plan;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.RuleKey.Kind;
import kessler.orbits.files.SweptKey;
import kessler.orbits.text.Text;

/**
 * One key of the rules, and what it is to be in each plan of a sweep.
 *
 * @param label its name after {@code --vary}, and in the names of the plans' folders
 */
record Variation(String label, SweptKey swept, List<Value> values) {
    private static final List<Map.Entry<String, RuleKey<?>>> SHORT_NAMES = List.of(
            Map.entry("isp", RuleKey.ISP_S),
            Map.entry("propellant", RuleKey.MAX_PROPELLANT_KG),
            Map.entry("launches", RuleKey.MAX_LAUNCHES),
            Map.entry("dry-mass", RuleKey.DRY_MASS_KG),
            Map.entry("kit-mass", RuleKey.KIT_MASS_KG),
            Map.entry("budget", RuleKey.BUDGET_MEUR));

    /** A value as a rules file spells it, and its place along a chart's axis. */
    record Value(String text, double place) {}

    /** Reads NAME=A,B,C, where any number may be a range FIRST:LAST:STEP. */
    static Variation parse(String text) {
        String[] sides = text.split("=", -1);
        if (sides.length != 2) {
            throw refusal(text, "write it as NAME=VALUES, as in isp=300,340,380 or launches=1:4:1");
        }
        Map<String, SweptKey> known = new LinkedHashMap<>();
        SHORT_NAMES.forEach(name -> known.put(name.getKey(), new SweptKey(name.getValue())));
        SweptKey.all().forEach(swept -> known.put(swept.key().name(), swept));
        Map.Entry<String, SweptKey> named = known.entrySet().stream()
                .filter(entry -> Text.key(entry.getKey()).equals(Text.key(sides[0])))
                .findFirst()
                .orElseThrow(() -> refusal(text, "the name must be one of " + String.join(", ", known.keySet())));
        RuleKey<?> key = named.getValue().key();
        List<String> items = List.of(sides[1].split(",", -1));
        List<Value> values = key.kind() == Kind.CHOICE ? choices(items) : numbers(text, items, key);
        if (values.size() > SweptKey.MAX_VALUES) {
            throw refusal(text, "a sweep takes at most " + SweptKey.MAX_VALUES + " values. Give fewer");
        }
        return new Variation(named.getKey(), named.getValue(), values);
    }

    /** Its name in sweep.csv. */
    String column() {
        return label.equals("propellant") ? "propellant_kg" : swept.key().name();
    }

    /** Such as isp-340: the name of that plan's directory. */
    String name(Value value) {
        return label + "-" + value.text();
    }

    private static List<Value> choices(List<String> items) {
        List<String> words = items.stream().map(Text::key).distinct().toList();
        return words.stream().map(word -> new Value(word, words.indexOf(word))).toList();
    }

    private static List<Value> numbers(String text, List<String> items, RuleKey<?> key) {
        List<BigDecimal> numbers = items.stream()
                .flatMap(item -> expand(text, item, key.kind()))
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .toList();
        if (key.kind() == Kind.WHOLE && numbers.stream().anyMatch(number -> number.scale() > 0)) {
            throw refusal(text, key + " is counted in whole numbers");
        }
        return numbers.stream()
                .map(number -> new Value(written(number, key.kind()), number.doubleValue()))
                .toList();
    }

    /** An epoch at the start of a day is its date. */
    private static String written(BigDecimal number, Kind kind) {
        return kind == Kind.EPOCH && number.scale() <= 0 && Epochs.isInRange(number.doubleValue())
                ? Epochs.toDate(number.doubleValue())
                : number.toPlainString();
    }

    private static Stream<BigDecimal> expand(String text, String item, Kind kind) {
        List<BigDecimal> numbers = Arrays.stream(item.split(":", -1))
                .map(word -> number(text, word.strip(), kind))
                .toList();
        if (numbers.size() == 1) {
            return numbers.stream();
        }
        if (numbers.size() != 3
                || numbers.get(2).signum() <= 0
                || numbers.get(0).compareTo(numbers.get(1)) > 0) {
            throw refusal(
                    text,
                    "write a range as FIRST:LAST:STEP, going up, as in 300:400:50"
                            + (kind == Kind.HOURS ? ", and a time of day in hours, as in 10.5" : ""));
        }
        return Stream.iterate(
                        numbers.get(0),
                        value -> value.compareTo(numbers.get(1)) <= 0,
                        value -> value.add(numbers.get(2)))
                .limit(SweptKey.MAX_VALUES + 1);
    }

    private static BigDecimal number(String text, String word, Kind kind) {
        if (kind == Kind.EPOCH && Epochs.isDate(word)) {
            return BigDecimal.valueOf(Epochs.parse(word));
        }
        if (kind == Kind.SHARE && word.endsWith("%")) {
            return number(text, word.substring(0, word.length() - 1).strip(), Kind.NUMBER)
                    .movePointLeft(2);
        }
        if (!word.matches("\\d{1,9}(\\.\\d{1,9})?([eE]-\\d{1,2})?")) {
            throw refusal(
                    text,
                    "'" + word + "' is not "
                            + (kind == Kind.EPOCH ? "a date like 2028-01-31" : "a number like 340 or 2.5"));
        }
        return new BigDecimal(word);
    }

    private static InputException refusal(String text, String cure) {
        return new InputException("--vary " + text + ": " + cure);
    }
}
