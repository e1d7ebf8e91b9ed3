package kessler.cli.plan;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.Rules;

/** One of the rules' values, and what it is to be in each plan of a sweep. */
record Variation(Parameter parameter, List<BigDecimal> values) {
    private static final int MAX_VALUES = 100;

    enum Parameter {
        ISP("isp_s"),
        PROPELLANT("propellant_kg"),
        LAUNCHES("max_launches"),
        DRY_MASS("dry_mass_kg"),
        KIT_MASS("kit_mass_kg"),
        BUDGET("budget_meur");

        final String column;

        Parameter(String column) {
            this.column = column;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Reads NAME=A,B,C, where any of the values may be a range FIRST:LAST:STEP. */
    static Variation parse(String text) {
        String[] sides = text.split("=", -1);
        if (sides.length != 2) {
            throw refusal(text, "write it as NAME=VALUES, as in isp=300,340,380 or launches=1:4:1");
        }
        Parameter parameter = Arrays.stream(Parameter.values())
                .filter(known -> known.label().equalsIgnoreCase(sides[0].strip()))
                .findFirst()
                .orElseThrow(() -> refusal(
                        text,
                        "the name must be one of "
                                + Arrays.stream(Parameter.values())
                                        .map(Parameter::label)
                                        .collect(joining(", "))));
        List<BigDecimal> values = Arrays.stream(sides[1].split(",", -1))
                .flatMap(item -> expand(text, item))
                .map(BigDecimal::stripTrailingZeros)
                .distinct()
                .toList();
        if (values.size() > MAX_VALUES) {
            throw refusal(text, "a sweep takes at most " + MAX_VALUES + " values. Give fewer");
        }
        if (parameter == Parameter.LAUNCHES && values.stream().anyMatch(value -> value.scale() > 0)) {
            throw refusal(text, "launches are counted in whole numbers");
        }
        return new Variation(parameter, values);
    }

    Rules applied(Rules base, BigDecimal value) {
        Rules.Builder rules = base.toBuilder();
        double number = value.doubleValue();
        Rules.Builder changed = switch (parameter) {
            case ISP -> rules.ispS(number);
            case PROPELLANT -> rules.maxPropellantKg(number);
            case LAUNCHES -> rules.maxLaunches(OptionalInt.of(value.intValueExact()));
            case DRY_MASS -> rules.dryMassKg(number);
            case KIT_MASS -> rules.kitMassKg(number);
            case BUDGET -> rules.budgetMeur(OptionalDouble.of(number));
        };
        return changed.build();
    }

    /** Such as isp-340: the name of that plan's directory. */
    String name(BigDecimal value) {
        return parameter.label() + "-" + value.toPlainString();
    }

    private static Stream<BigDecimal> expand(String text, String item) {
        List<BigDecimal> numbers = Arrays.stream(item.split(":", -1))
                .map(word -> number(text, word))
                .toList();
        if (numbers.size() == 1) {
            return numbers.stream();
        }
        if (numbers.size() != 3
                || numbers.get(2).signum() <= 0
                || numbers.get(0).compareTo(numbers.get(1)) > 0) {
            throw refusal(text, "write a range as FIRST:LAST:STEP, going up, as in 300:400:50");
        }
        return Stream.iterate(
                        numbers.get(0),
                        value -> value.compareTo(numbers.get(1)) <= 0,
                        value -> value.add(numbers.get(2)))
                .limit(MAX_VALUES + 1);
    }

    private static BigDecimal number(String text, String word) {
        if (!word.strip().matches("\\d{1,9}(\\.\\d{1,9})?")) {
            throw refusal(text, "'" + word + "' is not a number like 340 or 2.5");
        }
        return new BigDecimal(word.strip());
    }

    private static InputException refusal(String text, String cure) {
        return new InputException("--vary " + text + ": " + cure);
    }
}
