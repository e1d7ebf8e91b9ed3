package kessler.orbits.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units that a table's columns may be in. */
public enum Unit {
    METRE("m meter meters metre metres"),
    KILOMETRE("km kilometer kilometers kilometre kilometres"),
    RADIAN("rad rads radian radians"),
    DEGREE("deg degs degree degrees"),
    MJD2000("mjd2000"),
    MJD("mjd"),
    JD("jd"),
    /** A TLE's epoch: two digits of the year, and the day of the year with its fraction. */
    YYDDD("yyddd yydoy");

    private static final int FIRST_YEAR = 1957;

    private final String spellings;

    Unit(String spellings) {
        this.spellings = spellings;
    }

    public static Optional<Unit> named(String word) {
        return Arrays.stream(values())
                .filter(unit -> List.of(unit.spellings.split(" ")).contains(word))
                .findFirst();
    }

    public boolean isLength() {
        return this == METRE || this == KILOMETRE;
    }

    public boolean isAngle() {
        return this == RADIAN || this == DEGREE;
    }

    public boolean isEpoch() {
        return !isLength() && !isAngle();
    }

    /** The value in metres, radians or MJD2000. */
    public double toStandard(BigDecimal value) {
        return switch (this) {
            case METRE, RADIAN, MJD2000 -> value.doubleValue();
            case KILOMETRE -> value.movePointRight(3).doubleValue();
            case DEGREE -> Math.toRadians(value.doubleValue());
            case MJD -> value.subtract(new BigDecimal("51544")).doubleValue();
            case JD -> value.subtract(new BigDecimal("2451544.5")).doubleValue();
            case YYDDD -> ofYearAndDay(value);
        };
    }

    /** Not a number if there is no such day. */
    private static double ofYearAndDay(BigDecimal value) {
        double whole = Math.floor(value.doubleValue());
        int day = (int) (whole % 1000);
        if (whole >= 100_000 || day < 1 || day > 366) {
            return Double.NaN;
        }
        int year = FIRST_YEAR + Math.floorMod((int) (whole / 1000) - FIRST_YEAR, 100);
        long days = ChronoUnit.DAYS.between(LocalDate.of(2000, 1, 1), LocalDate.of(year, 1, 1)) + day - 1;
        return value.add(BigDecimal.valueOf(days - (long) whole)).doubleValue();
    }
}
