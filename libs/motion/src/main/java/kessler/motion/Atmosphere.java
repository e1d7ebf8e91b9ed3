package kessler.motion;

import kessler.orbits.Earth;
import org.orekit.utils.Constants;

/** The air's density, averaged over the globe. Thread-safe. */
@FunctionalInterface
public interface Atmosphere {
    double DRAG_COEFFICIENT = 2.2;

    Atmosphere VACUUM = (altitudeM, epochMjd2000) -> 0;

    /** The altitude is the distance from the Earth's centre, less the equator's radius. */
    double densityKgPerM3(double altitudeM, double epochMjd2000);

    /**
     * The still air, at an orbit's mean altitude, that would brake it as this one does. A polar orbit flies 8 km higher over the
     * ground than the globe's average, since the Earth is flattened and J2 pulls less there; and the air turns with the Earth.
     */
    default Atmosphere along(double inclinationRad) {
        double cosine = Math.cos(inclinationRad);
        double lowOrbitM = Earth.RADIUS_M + 400e3;
        double liftM = (1 - 3 * cosine * cosine)
                * Earth.RADIUS_M
                * (0.75 * Earth.J2 * Earth.RADIUS_M / lowOrbitM + Constants.WGS84_EARTH_FLATTENING / 6);
        double wind = 1
                - cosine
                        * Constants.WGS84_EARTH_ANGULAR_VELOCITY
                        * Math.sqrt(Math.pow(lowOrbitM, 3) / Earth.MU_M3_PER_S2);
        return (altitudeM, epochMjd2000) -> wind * wind * densityKgPerM3(altitudeM + liftM, epochMjd2000);
    }
}
