package kessler.transfers.internal.earth;

import java.util.stream.DoubleStream;

/** The lengths that are worth a try for a passage whose start is free. */
final class Lengths {
    /** A passage keeps this far inside its limits, which leaves an engine a revolution or two to choose its start in. */
    static final double ROOM_DAYS = 0.15;

    private static final double LEAST_STEP_DAYS = 0.5;
    private static final double GROWTH = 1.12;

    private Lengths() {}

    /** The shortest in any case, and then the longest and ever shorter ones. */
    static DoubleStream between(double shortestDays, double longestDays) {
        return DoubleStream.concat(
                DoubleStream.of(shortestDays),
                DoubleStream.iterate(
                        longestDays,
                        days -> days > shortestDays,
                        days -> Math.min(days - LEAST_STEP_DAYS, days / GROWTH)));
    }
}
