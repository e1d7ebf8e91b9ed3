package kessler.exports;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import kessler.orbits.Earth;

/** Numbers and times as the exports write them. */
final class Notation {
    private static final Instant MJD2000_ORIGIN = Instant.parse("2000-01-01T00:00:00Z");
    private static final DateTimeFormatter UTC = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Notation() {}

    /** To the microsecond, in which a spacecraft moves 7 mm. */
    static String utc(double epochMjd2000) {
        double day = Math.floor(epochMjd2000);
        long micros = Math.round((epochMjd2000 - day) * Earth.DAY_S * 1e6);
        return utc(MJD2000_ORIGIN.plusSeconds((long) (day * Earth.DAY_S)).plusNanos(micros * 1000));
    }

    static String utc(Instant instant) {
        return UTC.format(instant);
    }

    /** Several times faster than a format string, which counts in an ephemeris. */
    static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
