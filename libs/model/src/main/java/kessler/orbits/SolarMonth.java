package kessler.orbits;

import java.time.YearMonth;

/** A month's mean solar radio flux at 10.7 cm and geomagnetic index, which set the air's density. */
public record SolarMonth(YearMonth month, double f107Sfu, double ap) {
    /** The flux at the bottom of a cycle. */
    public static final double QUIET_SFU = 69;

    private static final double QUIET_AP = 7;
    private static final double AP_PER_SFU = 0.07;

    /** The geomagnetic index that goes with this F10.7 flux, for a month that has only the flux. */
    public static double usualAp(double f107Sfu) {
        return QUIET_AP + AP_PER_SFU * Math.max(0, f107Sfu - QUIET_SFU);
    }
}
