package kessler.orbits.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers as people write them. They stay decimal, so that a change of unit loses no digit. */
public final class Numbers {
    private static final int MAX_LENGTH = 100;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][+-]?\\d{1,3})?");
    private static final Pattern GROUPED_WITH_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}([,' ’]\\d{3})+(\\.\\d*)?");
    private static final Pattern GROUPED_WITH_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2}([.' ’]\\d{3})+(,\\d*)?");

    private Numbers() {}

    /** A finite number with a decimal point or comma, and no separator of thousands. */
    public static Optional<BigDecimal> parse(String text) {
        String number = text.strip().replace('−', '-');
        if (number.length() > MAX_LENGTH || !DECIMAL.matcher(number).matches()) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(
                        number.replace(',', '.').replace('d', 'e').replace('D', 'e')))
                .filter(value -> Double.isFinite(value.doubleValue()));
    }

    /** A number that may have its thousands set apart, in a file whose decimal mark is known. */
    public static Optional<BigDecimal> parseGrouped(String text, boolean decimalComma) {
        Pattern grouped = decimalComma ? GROUPED_WITH_COMMA : GROUPED_WITH_POINT;
        if (text.length() <= MAX_LENGTH && grouped.matcher(text).matches()) {
            return parse(text.replaceAll(decimalComma ? "[.' ’]" : "[,' ’]", ""));
        }
        return parse(text);
    }

    /** Whether the text is a number under either decimal mark. */
    public static boolean isNumber(String text) {
        return parseGrouped(text, false).isPresent() || parseGrouped(text, true).isPresent();
    }

    /** The value as an int, if it is whole and fits. */
    public static Optional<Integer> whole(BigDecimal value) {
        int rounded = (int) value.doubleValue();
        return value.compareTo(BigDecimal.valueOf(rounded)) == 0 ? Optional.of(rounded) : Optional.empty();
    }

    /** Digits that read back to the same double, with no exponent unless the number is huge or tiny. */
    public static String exact(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || size >= 1e15 || (size < 1e-4 && size > 0)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The value to six digits, or to as many as it takes to tell it from the limit that it is shown beside. */
    public static String beside(double value, double limit) {
        if (!Double.isFinite(value)) {
            return exact(value);
        }
        double rounded = new BigDecimal(value, new MathContext(6)).doubleValue();
        return exact(Math.signum(rounded - limit) == Math.signum(value - limit) ? rounded : value);
    }
}
