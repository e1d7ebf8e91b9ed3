package kessler.cli.plan;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey.Kind;
import kessler.orbits.Rules;

/** One of the rules' values, and what it is to be in each plan of a sweep. */
record Variation(Parameter parameter, List<BigDecimal> values) {
    private static final int MAX_VALUES = 100;

    /** Reads NAME=A,B,C, where any of the values may be a range FIRST:LAST:STEP. */
    static Variation parse(String text) {
        String[] sides = text.split("=", -1);
        if (sides.length != 2) {
            throw refusal(text, "write it as NAME=VALUES, as in isp=300,340,380 or launches=1:4:1");
        }
        Parameter parameter = Parameter.named(sides[0])
                .orElseThrow(() -> refusal(
                        text,
                        "the name must be one of "
                                + Parameter.all().map(Parameter::label).collect(joining(", "))));
        Kind kind = parameter.key().kind();
        List<BigDecimal> values = Arrays.stream(sides[1].split(",", -1))
                .flatMap(item -> expand(text, item, kind))
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .toList();
        if (values.size() > MAX_VALUES) {
            throw refusal(text, "a sweep takes at most " + MAX_VALUES + " values. Give fewer");
        }
        if (kind == Kind.WHOLE && values.stream().anyMatch(value -> value.scale() > 0)) {
            throw refusal(text, parameter.key() + " is counted in whole numbers");
        }
        return new Variation(parameter, values);
    }

    Rules applied(Rules base, BigDecimal value) {
        return parameter.applied(base, value);
    }

    /** Such as isp-340: the name of that plan's directory. */
    String name(BigDecimal value) {
        return parameter.label() + "-" + parameter.written(value);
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
                .limit(MAX_VALUES + 1);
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
