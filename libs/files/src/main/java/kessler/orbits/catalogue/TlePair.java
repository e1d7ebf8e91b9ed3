package kessler.orbits.catalogue;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import kessler.orbits.DebrisProperties;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;

/** Parses the two lines of a TLE. Orekit asks for every field, so those that the orbit does not need are filled in. */
final class TlePair {
    private static final int LENGTH = 69;
    private static final int CHECKSUM = LENGTH - 1;
    private static final int FIRST_YEAR = 1957;

    /** A line may end without its checksum, or without the counts before that. */
    private static final List<Integer> FIRST_LENGTHS = List.of(61, 63, CHECKSUM, LENGTH);

    private static final List<Integer> SECOND_LENGTHS = List.of(63, CHECKSUM, LENGTH);

    private static final Field ID = new Field(2, 7);
    private static final Field CLASSIFICATION = new Field(7, 8);
    private static final Field DESIGNATOR = new Field(9, 17);
    private static final Field YEAR_AND_DAY = new Field(18, 23);
    private static final Field MOTION_RATE = new Field(33, 43);
    private static final Field MOTION_SECOND_RATE = new Field(44, 52);
    private static final Field B_STAR = new Field(53, 61);
    private static final Field EPHEMERIS_TYPE = new Field(62, 63);
    private static final Field SET_NUMBER = new Field(64, 68);
    private static final Field REVOLUTIONS = new Field(63, 68);

    private static final String NO_DRAG = " 00000+0";
    private static final Pattern WITH_EXPONENT = Pattern.compile("[ +-][ 0-9]{4}\\d[+-]\\d");
    private static final Pattern DAY_OUTSIDE_YEAR = Pattern.compile("\\d\\d(?:000|366)");

    private final Collector collector;

    private record Field(int start, int end) {
        String in(CharSequence line) {
            return line.subSequence(start, end).toString();
        }

        void set(StringBuilder line, String text) {
            line.replace(start, end, text);
        }
    }

    TlePair(Collector collector) {
        this.collector = collector;
    }

    static Optional<Integer> idOn(String line) {
        return line.length() < ID.end
                ? Optional.empty()
                : ObjectIds.parse(ID.in(line).strip(), false);
    }

    ElementSet read(String name, String first, int firstNumber, String second, int secondNumber) {
        TLE tle = parse(first, firstNumber, second, secondNumber);
        String setNumber = first.length() < SET_NUMBER.end ? "" : SET_NUMBER.in(first);
        return Sgp4Elements.of(tle, name, firstNumber, collector)
                .with(DebrisProperties.NONE.with(
                        DebrisProperties.Trait.DESIGNATOR,
                        ObjectIds.designator(DESIGNATOR.in(first).strip()).orElse("")))
                .as(new ElementSet.Revision(
                        Double.NEGATIVE_INFINITY,
                        Numbers.parse(setNumber).flatMap(Numbers::whole).orElse(0)));
    }

    private TLE parse(String first, int firstNumber, String second, int secondNumber) {
        StringBuilder one = checked(first, firstNumber, FIRST_LENGTHS, firstNumber);
        StringBuilder two = checked(second, secondNumber, SECOND_LENGTHS, firstNumber);
        fillIn(one, firstNumber);
        REVOLUTIONS.set(two, "    1");
        String cause = "a field is out of its columns";
        try {
            if (TLE.isFormatOK(withChecksum(one), withChecksum(two))) {
                return new TLE(withChecksum(one), withChecksum(two), Sgp4Elements.CLOCK);
            }
        } catch (OrekitException | IllegalArgumentException e) {
            cause = Text.printable(String.valueOf(e.getMessage()));
        }
        throw damaged(firstNumber, cause);
    }

    /** The line up to its checksum. What follows that after a space, such as a span of times, is not part of it. */
    private StringBuilder checked(String text, int number, List<Integer> lengths, int firstNumber) {
        boolean trailed = text.length() > LENGTH && Character.isWhitespace(text.charAt(LENGTH));
        String line = trailed ? text.substring(0, LENGTH).stripTrailing() : text;
        if (!lengths.contains(line.length())) {
            throw collector.error(
                    number,
                    "the line has " + line.length() + " characters, and a TLE line has " + LENGTH
                            + (line.matches("[12] \\d{6}.*")
                                    ? ". A TLE has five places for the id: for ids from 100000, download OMM"
                                    : ". Its spaces count: save the file as plain text, straight from its source"));
        }
        StringBuilder body = new StringBuilder(line).append(" ".repeat(LENGTH - line.length()));
        body.setLength(CHECKSUM);
        if (line.length() < LENGTH) {
            collector.tally("A TLE line with no checksum is read unchecked", number, "");
        } else if (!withChecksum(body).equals(line)) {
            throw damaged(firstNumber, "the checksum of its line " + line.charAt(0) + " is wrong");
        }
        return body;
    }

    private void fillIn(StringBuilder line, int number) {
        CLASSIFICATION.set(line, "U");
        DESIGNATOR.set(line, "00001A  ");
        MOTION_SECOND_RATE.set(line, NO_DRAG);
        SET_NUMBER.set(line, "   1");
        if (MOTION_RATE.in(line).isBlank()) {
            MOTION_RATE.set(line, " .00000000");
        }
        if (!WITH_EXPONENT.matcher(B_STAR.in(line)).matches()) {
            B_STAR.set(line, NO_DRAG);
        }
        if (EPHEMERIS_TYPE.in(line).isBlank()) {
            EPHEMERIS_TYPE.set(line, "0");
        }
        String written = YEAR_AND_DAY.in(line);
        if (DAY_OUTSIDE_YEAR.matcher(written).matches()) {
            int year = FIRST_YEAR + Math.floorMod(Integer.parseInt(written.substring(0, 2)) - FIRST_YEAR, 100);
            LocalDate day = LocalDate.of(year, 1, 1).plusDays(Integer.parseInt(written.substring(2)) - 1L);
            if (day.getYear() != year && day.getYear() >= FIRST_YEAR) {
                YEAR_AND_DAY.set(line, String.format(Locale.ROOT, "%02d%03d", day.getYear() % 100, day.getDayOfYear()));
                collector.tally(
                        "An epoch a day outside its year runs over into the next or the last", number, day.toString());
            }
        }
    }

    private static String withChecksum(CharSequence body) {
        int sum = body.chars()
                .map(letter -> letter == '-' ? 1 : letter >= '0' && letter <= '9' ? letter - '0' : 0)
                .sum();
        return body.toString() + sum % 10;
    }

    private RuntimeException damaged(int line, String cause) {
        return collector.error(line, "this TLE is damaged (" + cause + "). Fetch it again, or delete the object");
    }
}
