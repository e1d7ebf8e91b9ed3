package kessler.orbits.input;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.InputException;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.orekit.propagation.analytical.tle.TLE;

/** Reads an object's id: a whole number, or the Alpha-5 form that a TLE gives to numbers from 100000. */
public final class ObjectIds {
    private static final Pattern ALPHA_5 = Pattern.compile("(?i)[A-HJ-NP-Z]\\d{4}");
    private static final Pattern DESIGNATOR = Pattern.compile("(?i)(?:19|20)?(\\d\\d)-?(\\d{3}) ?([A-Z]{1,3})");
    private static final int FIRST_YEAR = 1957;

    private ObjectIds() {}

    /** The id in a cell, which may have its thousands set apart. */
    public static Optional<Integer> parse(String text, boolean decimalComma) {
        if (isAlpha5(text)) {
            return Optional.of(TLE.parseSatelliteNumber(text.toUpperCase(Locale.ROOT)));
        }
        return Numbers.parseGrouped(text, decimalComma).flatMap(Numbers::whole).filter(id -> id >= 0);
    }

    /** The id in an option or a query, or an {@link InputException}. */
    public static int require(String text) {
        String id = text.strip();
        return parse(id, false)
                .orElseThrow(() -> new InputException(Text.quote(id)
                        + (isDesignator(id)
                                ? " is an international designator, not an id. Give the NORAD number"
                                : " is not an id. Give a whole number, or an Alpha-5 number such as A0001")));
    }

    public static boolean isAlpha5(String text) {
        return ALPHA_5.matcher(text).matches();
    }

    /** A COSPAR id in any of its spellings, as 2015-007B. */
    public static Optional<String> designator(String text) {
        Matcher parts = DESIGNATOR.matcher(text);
        return parts.matches()
                ? Optional.of(FIRST_YEAR + Math.floorMod(Integer.parseInt(parts.group(1)) - FIRST_YEAR, 100) + "-"
                        + parts.group(2) + parts.group(3).toUpperCase(Locale.ROOT))
                : Optional.empty();
    }

    /** Whether this is a COSPAR id, such as 2015-007B or 15007B. */
    public static boolean isDesignator(String text) {
        return DESIGNATOR.matcher(text).matches();
    }
}
