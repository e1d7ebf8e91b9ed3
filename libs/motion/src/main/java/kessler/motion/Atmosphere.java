package kessler.motion;

/** The air's density, averaged over the globe. Thread-safe. */
@FunctionalInterface
public interface Atmosphere {
    double DRAG_COEFFICIENT = 2.2;

    Atmosphere VACUUM = (altitudeM, epochMjd2000) -> 0;

    /** The altitude is the distance from the Earth's centre, less the equator's radius. */
    double densityKgPerM3(double altitudeM, double epochMjd2000);
}
