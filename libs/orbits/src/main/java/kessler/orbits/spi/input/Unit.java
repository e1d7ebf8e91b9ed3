package kessler.orbits.spi.input;

import java.math.BigDecimal;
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
    JD("jd");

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
        };
    }
}
