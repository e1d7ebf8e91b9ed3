package kessler.transfers.internal.earth;

import kessler.transfers.internal.impulsive.FastTrig;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** The Sun by the Astronomical Almanac's short formula, in the equator and equinox of date. */
public final class Sun {
    private static final double NOON_DAYS = 0.5;

    /** It changes by a hundredth of a degree in 70 years. This is the value for 2030. */
    private static final SinCos OBLIQUITY = FastMath.sinCos(Math.toRadians(23.435));

    private Sun() {}

    /** The mean longitude, which is also the right ascension of the mean Sun. */
    public static double meanLongitudeRad(double mjd2000) {
        return Math.toRadians(280.460 + 0.9856474 * (mjd2000 - NOON_DAYS));
    }

    public static Vector3D direction(double mjd2000) {
        SinCos anomaly = FastMath.sinCos(Math.toRadians(357.528 + 0.9856003 * (mjd2000 - NOON_DAYS)));
        double centreDeg = (1.915 + 0.040 * anomaly.cos()) * anomaly.sin();
        SinCos longitude = FastMath.sinCos(meanLongitudeRad(mjd2000) + Math.toRadians(centreDeg));
        return onEcliptic(longitude.cos(), longitude.sin());
    }

    /** The direction to within 2°, for estimates. */
    public static Vector3D roughDirection(double mjd2000) {
        double longitudeRad = meanLongitudeRad(mjd2000);
        return onEcliptic(FastTrig.cos(longitudeRad), FastTrig.sin(longitudeRad));
    }

    private static Vector3D onEcliptic(double cosLongitude, double sinLongitude) {
        return new Vector3D(cosLongitude, sinLongitude * OBLIQUITY.cos(), sinLongitude * OBLIQUITY.sin());
    }
}
