package kessler.messages.view;

import java.util.DoubleSummaryStatistics;
import kessler.motion.MeanElements;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.State;

/**
 * The mean orbit through a state, as J2 turns it. Mean elements are singular at an inclination of 180°, so a retrograde
 * orbit is held as its mirror image.
 */
record DriftingOrbit(MeanOrbit prograde, boolean mirrored) {
    private static final int POINTS_PER_REVOLUTION = 32;
    private static final double M_PER_KM = 1000;

    /** The spacecraft's height above the equatorial radius over one revolution. The mean is over time. */
    record Heights(double meanM, double leastM, double greatestM) {}

    static DriftingOrbit through(State state) {
        boolean retrograde = state.positionM().crossProduct(state.velocityMps()).getZ() < 0;
        return new DriftingOrbit(MeanOrbit.of(retrograde ? MeanElements.mirrored(state) : state), retrograde);
    }

    DriftingOrbit after(double seconds) {
        return new DriftingOrbit(prograde.drifted(seconds), mirrored);
    }

    double periodS() {
        return MeanOrbit.TURN_RAD / prograde.rates().longitudeRadPerS();
    }

    double nodeRad() {
        return Math.atan2(mirrored ? -prograde.k() : prograde.k(), prograde.h());
    }

    double inclinationRad() {
        return Math.acos(mirrored ? -prograde.cosInclination() : prograde.cosInclination());
    }

    double perigeeKm() {
        return prograde.perigeeAltitudeM() / M_PER_KM;
    }

    double apogeeKm() {
        return (prograde.axisM() * (1 + prograde.eccentricity()) - Earth.RADIUS_M) / M_PER_KM;
    }

    /** The points are even in angle, and the time spent near each goes as the square of its radius. */
    Heights heights() {
        DoubleSummaryStatistics radiiM = new DoubleSummaryStatistics();
        double squares = 0;
        double cubes = 0;
        for (int point = 0; point < POINTS_PER_REVOLUTION; point++) {
            double radiusM = prograde.stateAt(MeanOrbit.TURN_RAD * point / POINTS_PER_REVOLUTION)
                    .positionM()
                    .getNorm();
            radiiM.accept(radiusM);
            squares += radiusM * radiusM;
            cubes += radiusM * radiusM * radiusM;
        }
        return new Heights(
                cubes / squares - Earth.RADIUS_M, radiiM.getMin() - Earth.RADIUS_M, radiiM.getMax() - Earth.RADIUS_M);
    }
}
