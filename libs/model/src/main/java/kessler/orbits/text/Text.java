package kessler.orbits.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns users' text into something that is safe to show. */
public final class Text {
    private static final int QUOTED_LENGTH = 80;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern FORMULA_START = Pattern.compile("'*[=+\\-@]");

    private Text() {}

    /** The text with a space for each character that could steer a terminal or split a log line. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** The start of the text, in quotes, for a message. */
    public static String quote(String text) {
        return "\"" + printable(text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }

    /** The first so many items, and a count of the rest: "1, 2 and 3 more". */
    public static String listed(List<?> items, int most) {
        return items.stream().limit(most).map(String::valueOf).collect(Collectors.joining(", "))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** The letters and digits of a name, in lower case: what its spellings have in common. */
    public static String key(String name) {
        return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** A constant as files and options spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The printable text, with an apostrophe in front where a spreadsheet would run it as a formula. */
    public static String withFormulaGuard(String text) {
        return (FORMULA_START.matcher(text).lookingAt() ? "'" : "") + printable(text);
    }

    /** Takes off the apostrophe that {@link #withFormulaGuard} adds. */
    public static String withoutFormulaGuard(String cell) {
        return cell.startsWith("'") && FORMULA_START.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
