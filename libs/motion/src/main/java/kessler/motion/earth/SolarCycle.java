package kessler.motion.earth;

import static kessler.orbits.SolarMonth.QUIET_SFU;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import kessler.orbits.SolarActivity;
import kessler.orbits.SolarMonth;

/**
 * The Sun's activity in a month for which no table gives it: a cycle of eleven years, which rises faster than it falls.
 * The three levels of activity differ only in the height of its peak.
 */
public final class SolarCycle {
    /** The minimum at which cycle 25 began. */
    private static final YearMonth MINIMUM = YearMonth.of(2019, 12);

    private static final int LENGTH_MONTHS = 132;
    private static final double RISING_SHARE = 0.4;

    private static final double WEAK_PEAK_SFU = 140;
    private static final double MEAN_PEAK_SFU = 190;
    private static final double STRONG_PEAK_SFU = 240;

    private SolarCycle() {}

    static SolarMonth of(YearMonth month, SolarActivity activity) {
        double share = Math.floorMod(MINIMUM.until(month, ChronoUnit.MONTHS), LENGTH_MONTHS) / (double) LENGTH_MONTHS;
        double skewed = Math.pow(share, Math.log(0.5) / Math.log(RISING_SHARE));
        double peakSfu = switch (activity) {
            case LOW -> WEAK_PEAK_SFU;
            case MEAN -> MEAN_PEAK_SFU;
            case HIGH -> STRONG_PEAK_SFU;
        };
        double fluxSfu = QUIET_SFU + (peakSfu - QUIET_SFU) * Math.pow(Math.sin(Math.PI * skewed), 4);
        return new SolarMonth(month, fluxSfu, SolarMonth.usualAp(fluxSfu));
    }
}
