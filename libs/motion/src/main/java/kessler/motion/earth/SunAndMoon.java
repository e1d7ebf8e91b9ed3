package kessler.motion.earth;

import kessler.orbits.Earth;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * How the Sun and Moon turn the plane of a near-circular orbit, averaged over one revolution.
 *
 * <p>A body adds di/dt = k W P and dΩ/dt = k W Q / sin i, with k = 3μ′/(2 n d³) and (P, Q, W) its direction along the
 * node, across it and along the orbit's normal. The tide that it raises in the Earth pulls the same way, k₂ (R/a)⁵ times
 * as hard. Both bodies move on circles: the Sun in the ecliptic, and the Moon in its own plane, which precesses.
 */
final class SunAndMoon {
    /** μ′/d³ at the mean distance. */
    private static final double SUN_PER_S2 = 3.9640e-14;

    private static final double MOON_PER_S2 = 8.6318e-14;
    private static final double LOVE_NUMBER = 0.3;
    private static final SinCos OBLIQUITY = FastMath.sinCos(Math.toRadians(23.439));
    private static final double MOON_TILT_RAD = Math.toRadians(5.145);

    /** Mean longitudes of date. */
    private static final Angle SUN = new Angle(279.967, 0.98564736);

    private static final Angle MOON = new Angle(211.728, 13.17639648);
    private static final Angle MOON_FROM_ITS_NODE = new Angle(86.657, 13.22935024);

    /** An equatorial orbit has no node. Within about this inclination of one, the node's rate fades to zero. */
    private static final double LEAST_TILT_RAD = 0.02;

    record Turn(double inclinationRadPerS, double nodeRadPerS) {}

    private record Angle(double atOriginDeg, double degPerDay) {
        SinCos at(double epochMjd2000) {
            return FastMath.sinCos(Math.toRadians(atOriginDeg + degPerDay * epochMjd2000));
        }
    }

    private SunAndMoon() {}

    static Turn turnAt(double epochMjd2000, double axisM, SinCos inclination, double nodeRad) {
        SinCos node = FastMath.sinCos(nodeRad);
        double moonLatitudeRad =
                MOON_TILT_RAD * MOON_FROM_ITS_NODE.at(epochMjd2000).sin();
        Turn sun = pull(SUN.at(epochMjd2000), 0, inclination, node);
        Turn moon = pull(MOON.at(epochMjd2000), moonLatitudeRad, inclination, node);
        double ratio = Earth.RADIUS_M / axisM;
        double tide = LOVE_NUMBER * ratio * ratio * ratio * ratio * ratio;
        double scaleS = 1.5 * (1 + tide) * axisM * Math.sqrt(axisM / Earth.MU_M3_PER_S2);
        double sinI = inclination.sin();
        double overSinI = sinI / (sinI * sinI + LEAST_TILT_RAD * LEAST_TILT_RAD);
        return new Turn(
                scaleS * (SUN_PER_S2 * sun.inclinationRadPerS + MOON_PER_S2 * moon.inclinationRadPerS),
                scaleS * (SUN_PER_S2 * sun.nodeRadPerS + MOON_PER_S2 * moon.nodeRadPerS) * overSinI);
    }

    /** W P and W Q for a body at this ecliptic longitude and small latitude. */
    private static Turn pull(SinCos longitude, double latitudeRad, SinCos inclination, SinCos node) {
        double cosLatitude = 1 - latitudeRad * latitudeRad / 2;
        double x = cosLatitude * longitude.cos();
        double inEcliptic = cosLatitude * longitude.sin();
        double y = inEcliptic * OBLIQUITY.cos() - latitudeRad * OBLIQUITY.sin();
        double z = inEcliptic * OBLIQUITY.sin() + latitudeRad * OBLIQUITY.cos();
        double alongNode = x * node.cos() + y * node.sin();
        double inEquator = y * node.cos() - x * node.sin();
        double acrossNode = inEquator * inclination.cos() + z * inclination.sin();
        double alongNormal = z * inclination.cos() - inEquator * inclination.sin();
        return new Turn(alongNormal * alongNode, alongNormal * acrossNode);
    }
}
