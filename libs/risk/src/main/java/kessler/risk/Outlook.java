package kessler.risk;

import java.util.stream.DoubleStream;
import kessler.orbits.SolarActivity;

/** What a figure of risk looks ahead to: the collisions of so many years, under solar cycles of this strength. */
public record Outlook(double horizonYears, SolarActivity solarActivity) {
    public static final Outlook USUAL = new Outlook(100, SolarActivity.MEAN);

    private static final double FIRST_SPAN_YEARS = 3;
    private static final double SPAN_GROWTH = 0.55;
    private static final double LAST_SPAN_START = 0.85;

    /** The years that bound the spans of the sum. Early spans are short, since removals and most re-entries are there. */
    double[] years() {
        return DoubleStream.concat(
                        DoubleStream.iterate(
                                0,
                                year -> year < LAST_SPAN_START * horizonYears,
                                year -> year + Math.max(FIRST_SPAN_YEARS, Math.floor(SPAN_GROWTH * year))),
                        DoubleStream.of(horizonYears))
                .toArray();
    }
}
