package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.EX;
import static kessler.transfers.internal.electric.NodalOrbit.EY;
import static kessler.transfers.internal.electric.NodalOrbit.INCLINATION;
import static kessler.transfers.internal.electric.NodalOrbit.LATITUDE;
import static kessler.transfers.internal.electric.NodalOrbit.NODE;

import kessler.orbits.Earth;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * How the last elements of a flight depend on thrust at an earlier time: a change of size or tilt alters the drift of
 * the node and of the phase from then on, and J2 turns a change of eccentricity. It is built up backwards from the end.
 */
final class Leverage {
    private double nodePerAxis;
    private double nodePerTilt;
    private double latitudePerAxis;
    private double latitudePerTilt;
    private double apsisRad;

    /** Moves back over a time spent on this orbit. The rates are of first order in J2. */
    void goBack(NodalOrbit orbit, double seconds) {
        SinCos tilt = FastMath.sinCos(orbit.inclinationRad());
        double c = tilt.cos();
        double travelRad = orbit.speedMps() / orbit.axisM() * seconds;
        double ratio = Earth.RADIUS_M / orbit.axisM();
        double driftRad = Earth.J2 / 2 * ratio * ratio * travelRad;
        nodePerAxis += 10.5 * driftRad * c / orbit.axisM();
        nodePerTilt += 3 * driftRad * tilt.sin();
        latitudePerAxis -= (1.5 * travelRad + 3.5 * driftRad * (12 * c * c - 3)) / orbit.axisM();
        latitudePerTilt -= 24 * driftRad * c * tilt.sin();
        apsisRad += 1.5 * driftRad * (5 * c * c - 1);
    }

    /** How far the eccentricity vector turns from here to the end. */
    SinCos apsisTurn() {
        return FastMath.sinCos(apsisRad);
    }

    /** Fills in the slope of each of a target's conditions by each effect of thrust on this orbit. */
    void slopes(NodalOrbit orbit, double[][] conditions, double[][] slopes) {
        double speedMps = orbit.speedMps();
        SinCos tilt = FastMath.sinCos(orbit.inclinationRad());
        SinCos apsis = apsisTurn();
        for (int row = 0; row < conditions.length; row++) {
            double[] by = conditions[row];
            double perAxis = by[AXIS] + by[NODE] * nodePerAxis + by[LATITUDE] * latitudePerAxis;
            double perTilt = by[INCLINATION] + by[NODE] * nodePerTilt + by[LATITUDE] * latitudePerTilt;
            slopes[row][AXIS] = perAxis * 2 * orbit.axisM() / speedMps;
            slopes[row][EX] = (by[EX] * apsis.cos() + by[EY] * apsis.sin()) * 2 / speedMps;
            slopes[row][EY] = (by[EY] * apsis.cos() - by[EX] * apsis.sin()) * 2 / speedMps;
            slopes[row][INCLINATION] = perTilt / speedMps;
            slopes[row][NODE] = (by[NODE] - by[LATITUDE] * tilt.cos()) / (speedMps * tilt.sin());
        }
    }
}
