package kessler.orbits;

import java.time.YearMonth;

/**
 * A month's mean solar radio flux at 10.7 cm and geomagnetic index, which set the air's density.
 *
 * @param forecast whether the month has not been observed, so that the rules' solar activity acts on it
 */
public record SolarMonth(YearMonth month, double f107Sfu, double ap, boolean forecast) {
    /** The flux at the bottom of a cycle. */
    public static final double QUIET_SFU = 69;

    private static final double MOST_SFU = 500;
    private static final double QUIET_AP = 7;
    private static final double AP_PER_SFU = 0.07;

    /** A weak and a strong cycle have this much less and more of the flux above that of the quiet Sun. */
    private static final double CYCLE_SPREAD = 0.4;

    /** A month that was observed. */
    public SolarMonth(YearMonth month, double f107Sfu, double ap) {
        this(month, f107Sfu, ap, false);
    }

    /** This month as it is if the Sun is so active: a forecast is that of a mean cycle. */
    public SolarMonth under(SolarActivity activity) {
        if (!forecast || activity == SolarActivity.MEAN) {
            return this;
        }
        double changeSfu = (activity == SolarActivity.HIGH ? 1 : -1) * CYCLE_SPREAD * Math.max(0, f107Sfu - QUIET_SFU);
        return new SolarMonth(month, Math.min(MOST_SFU, f107Sfu + changeSfu), ap, true);
    }

    /** The geomagnetic index that goes with this F10.7 flux, for a month that has only the flux. */
    public static double usualAp(double f107Sfu) {
        return QUIET_AP + AP_PER_SFU * Math.max(0, f107Sfu - QUIET_SFU);
    }
}
