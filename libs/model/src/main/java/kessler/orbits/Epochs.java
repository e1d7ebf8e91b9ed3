package kessler.orbits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** Epochs as calendar dates. MJD2000 counts UTC days from the start of 2000, and every day has 86,400 s. */
public final class Epochs {
    /** The start of 1957, before which nothing was in orbit. */
    public static final double FIRST_MJD2000 = -15_705;

    /** The start of 2200. */
    public static final double LAST_MJD2000 = 73_049;

    public static final double YEAR_DAYS = 365.25;

    /** The limits on times are exact, so every stay, leg and gap keeps this far inside them. */
    public static final double MARGIN_DAYS = 1e-7;

    private static final LocalDateTime ORIGIN = LocalDateTime.of(2000, 1, 1, 0, 0);
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT);
    private static final Pattern DATE = Pattern.compile(
            "(?<year>\\d{4})(?:[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)|-(?<dayOfYear>\\d{3}))"
                    + "(?:[T ](?<hour>[01]?\\d|2[0-3]):(?<minute>[0-5]\\d)(?::(?<second>(?:[0-5]\\d|60)(?:[.,]\\d{1,20})?))?)?"
                    + " ?(?:Z|UTC|GMT|(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?",
            Pattern.CASE_INSENSITIVE);

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern NAMED_MONTH = Pattern.compile("(\\d\\d?)[ -]([A-Za-z]{3})[ -](\\d{4})");

    private Epochs() {}

    /** The epoch to the millisecond, as in 2064-04-01T00:00:00.000Z. */
    public static String toUtc(double epochMjd2000) {
        long millis = Math.round(epochMjd2000 * Earth.DAY_S * 1000);
        return ORIGIN.plusSeconds(Math.floorDiv(millis, 1000))
                .plusNanos(Math.floorMod(millis, 1000) * 1_000_000L)
                .format(UTC);
    }

    /** The day that holds the epoch, as in 2064-04-01. */
    public static String toDate(double epochMjd2000) {
        String utc = toUtc(epochMjd2000);
        return utc.substring(0, utc.indexOf('T'));
    }

    /** Reads a number as MJD2000, and anything else as an ISO date with an optional time. */
    public static double parse(String text) {
        double epochMjd2000 = Numbers.parse(text)
                .map(BigDecimal::doubleValue)
                .or(() -> ofDate(text))
                .orElseThrow(
                        () -> new InputException(
                                Text.quote(text)
                                        + " is not an epoch. Write a date such as 2028-03-31 or 2028-03-31T12:00:00Z, or MJD2000 days"));
        if (!isInRange(epochMjd2000)) {
            throw new InputException(Text.quote(text)
                    + " is not between the years 1957 and 2200. Write a date such as 2028-03-31, or MJD2000 days");
        }
        return epochMjd2000;
    }

    /** The same for what a person types, where 2030 is refused: it could be a year or a count of days. */
    public static double parseTyped(String text) {
        String typed = text.strip();
        if (couldBeYear(typed)) {
            throw new InputException(
                    typed + " could be a year or MJD2000. Write " + typed + "-01-01, or " + typed + ".0 for MJD2000");
        }
        return parse(text);
    }

    public static boolean couldBeYear(String text) {
        return text.matches("19[5-9]\\d|2[01]\\d\\d");
    }

    public static boolean isInRange(double epochMjd2000) {
        return epochMjd2000 >= FIRST_MJD2000 && epochMjd2000 <= LAST_MJD2000;
    }

    /** Whether the text is a date, with its year first or its month named, and an optional time. */
    public static boolean isDate(String text) {
        return ofDate(text).isPresent();
    }

    /** The epoch of such a date, in any year. */
    public static Optional<Double> ofDate(String text) {
        Matcher date = DATE.matcher(withYearFirst(text.strip()));
        if (!date.matches()) {
            return Optional.empty();
        }
        try {
            long days = dayOf(date).toEpochDay() - ORIGIN.toLocalDate().toEpochDay();
            BigDecimal dayS = BigDecimal.valueOf(Earth.DAY_S);
            return Optional.of(secondsOf(date)
                    .divide(dayS, MathContext.DECIMAL128)
                    .add(BigDecimal.valueOf(days))
                    .doubleValue());
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Turns 31 Mar 2028, as STK and GMAT write it, into 2028-3-31. */
    private static String withYearFirst(String text) {
        Matcher date = NAMED_MONTH.matcher(text);
        if (!date.lookingAt()) {
            return text;
        }
        int month = MONTHS.indexOf(date.group(2).toLowerCase(Locale.ROOT)) + 1;
        return date.group(3) + "-" + month + "-" + date.group(1) + text.substring(date.end());
    }

    private static LocalDate dayOf(Matcher date) {
        return date.group("dayOfYear") != null
                ? LocalDate.ofYearDay(field(date, "year"), field(date, "dayOfYear"))
                : LocalDate.of(field(date, "year"), field(date, "month"), field(date, "day"));
    }

    private static BigDecimal secondsOf(Matcher date) {
        String offset = date.group("offset");
        String second = date.group("second");
        int wholeS = 3600 * field(date, "hour")
                + 60 * field(date, "minute")
                - (offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds());
        return new BigDecimal(second == null ? "0" : second.replace(',', '.')).add(BigDecimal.valueOf(wholeS));
    }

    private static int field(Matcher date, String name) {
        String digits = date.group(name);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
