package kessler.scoring.internal.flight;

import kessler.orbits.Earth;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** The Sun in the frame of the equator and equinox of date, by the Astronomical Almanac's short formula. */
public final class Sun {
    /** The formula counts days from noon on 1 January 2000. */
    private static final double J2000_MJD2000 = 0.5;

    private Sun() {}

    /** The right ascension of the mean Sun, from which mean solar time is counted. */
    public static double meanLongitudeRad(double epochMjd2000) {
        return Math.toRadians(280.460 + 0.9856474 * (epochMjd2000 - J2000_MJD2000));
    }

    public static Vector3D direction(double epochMjd2000) {
        double days = epochMjd2000 - J2000_MJD2000;
        double anomalyRad = Math.toRadians(357.528 + 0.9856003 * days);
        double longitudeRad = meanLongitudeRad(epochMjd2000)
                + Math.toRadians(1.915 * Math.sin(anomalyRad) + 0.020 * Math.sin(2 * anomalyRad));
        double obliquityRad = Math.toRadians(23.439 - 4e-7 * days);
        double sin = Math.sin(longitudeRad);
        return new Vector3D(Math.cos(longitudeRad), Math.cos(obliquityRad) * sin, Math.sin(obliquityRad) * sin);
    }

    /** How far inside the Earth's cylinder of shadow a position is; 0 in sunlight. */
    static double shadowDepthM(Vector3D positionM, Vector3D toSun) {
        return positionM.dotProduct(toSun) >= 0
                ? 0
                : Math.max(0, Earth.RADIUS_M - positionM.crossProduct(toSun).getNorm());
    }
}
