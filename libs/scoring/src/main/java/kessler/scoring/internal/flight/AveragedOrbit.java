package kessler.scoring.internal.flight;

import static kessler.orbits.Earth.MU_M3_PER_S2;

import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Mean elements, found with no theory: the osculating ones are averaged over one revolution under J2. A state that is
 * on no closed orbit has elements that are not numbers, and so pass no limit.
 */
public record AveragedOrbit(double axisM, double eccentricity, double inclinationRad, double nodeRad) {
    private static final AveragedOrbit NONE = new AveragedOrbit(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    private static final int SAMPLES = 24;
    private static final double MAX_AXIS_M = 1e9;

    public static AveragedOrbit of(State state) {
        double axisM =
                1 / (2 / state.positionM().getNorm() - state.velocityMps().getNormSq() / MU_M3_PER_S2);
        if (!(axisM > 0 && axisM <= MAX_AXIS_M)) {
            return NONE;
        }
        try {
            return averaged(state, periodS(axisM));
        } catch (PoweredArc.LostException e) {
            return NONE;
        }
    }

    private static AveragedOrbit averaged(State start, double periodS) {
        PoweredArc arc = new PoweredArc(start, 0, 1, PoweredArc.Forces.NONE, Cancellation.NEVER);
        Vector3D momentum = Vector3D.ZERO;
        Vector3D eccentricity = Vector3D.ZERO;
        for (int sample = 0; sample < SAMPLES; sample++) {
            arc.coastTo(periodS * (sample + 0.5) / SAMPLES);
            State now = arc.state();
            Vector3D momentumNow = now.positionM().crossProduct(now.velocityMps());
            Vector3D eccentricityNow = new Vector3D(
                    1 / MU_M3_PER_S2,
                    now.velocityMps().crossProduct(momentumNow),
                    -1 / now.positionM().getNorm(),
                    now.positionM());
            momentum = momentum.add(1.0 / SAMPLES, momentumNow);
            eccentricity = eccentricity.add(1.0 / SAMPLES, eccentricityNow);
        }
        double parameterM = momentum.getNormSq() / MU_M3_PER_S2;
        double inclinationRad = Math.PI / 2 - momentum.getDelta();
        // The average belongs to the middle of the revolution, by when the node has moved on.
        double halfTurnDriftRad =
                -1.5 * Math.PI * Earth.J2 * Math.pow(Earth.RADIUS_M / parameterM, 2) * Math.cos(inclinationRad);
        return new AveragedOrbit(
                parameterM / (1 - eccentricity.getNormSq()),
                eccentricity.getNorm(),
                inclinationRad,
                momentum.getAlpha() + Math.PI / 2 - halfTurnDriftRad);
    }

    private static double periodS(double axisM) {
        return 2 * Math.PI * axisM * Math.sqrt(axisM / MU_M3_PER_S2);
    }

    public double periodS() {
        return periodS(axisM);
    }

    public double altitudeKm() {
        return (axisM - Earth.RADIUS_M) / 1000;
    }

    public double perigeeKm() {
        return altitudeKm() - swingKm();
    }

    /** How far the perigee and the apogee are from the semi-major axis. */
    public double swingKm() {
        return axisM * eccentricity / 1000;
    }
}
