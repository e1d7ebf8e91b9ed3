package kessler.motion;

import kessler.orbits.Earth;
import kessler.orbits.InputException;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The spacecraft's motion under the full J2 equations, by Taylor series of order 20.
 *
 * <p>The series come from the recurrences of automatic differentiation, and each step is sized from the last two
 * terms. A low orbit takes a handful of steps per revolution, and is good to millimetres after 25 days.
 */
public final class J2Propagator {
    private static final int ORDER = 20;
    private static final double TOLERANCE = 2e-16;
    private static final int MAX_STEPS = 2_000_000;

    // Lengths are in Earth radii, and times make the gravitational parameter 1.
    private static final double SPEED_UNIT_MPS = Math.sqrt(Earth.MU_M3_PER_S2 / Earth.RADIUS_M);
    private static final double TIME_UNIT_S = Earth.RADIUS_M / SPEED_UNIT_MPS;
    private static final double OBLATENESS = 1.5 * Earth.J2;

    // Series of the position, of z² and r², of the powers -3, -5 and -7 of r, and of the pull per unit of distance.
    private final double[] x = new double[ORDER + 1];
    private final double[] y = new double[ORDER + 1];
    private final double[] z = new double[ORDER + 1];
    private final double[] zz = new double[ORDER];
    private final double[] rr = new double[ORDER];
    private final double[] r3 = new double[ORDER];
    private final double[] r5 = new double[ORDER];
    private final double[] r7 = new double[ORDER];
    private final double[] pull = new double[ORDER];
    private final double[] polarPull = new double[ORDER];

    private J2Propagator() {}

    /**
     * The state so many seconds later, or earlier if they are negative.
     *
     * @throws InputException if the state or the time is not finite, or the path runs into the Earth's centre
     */
    public static State propagate(State start, double seconds) {
        return new J2Propagator().run(start, seconds / TIME_UNIT_S);
    }

    private State run(State start, double duration) {
        load(x, start.positionM().getX(), start.velocityMps().getX());
        load(y, start.positionM().getY(), start.velocityMps().getY());
        load(z, start.positionM().getZ(), start.velocityMps().getZ());
        double left = duration;
        for (int steps = 0; left != 0; steps++) {
            expand();
            double reach = reach();
            if (!(reach > 1e-9) || !Double.isFinite(left) || steps == MAX_STEPS) {
                throw new InputException("the arc from " + start + " cannot be propagated. Give a finite state whose"
                        + " path stays clear of the Earth's centre, and a time of at most some decades");
            }
            double after = reach >= Math.abs(left) ? 0 : left - Math.copySign(reach, left);
            // The step is the exact difference of two doubles, so that no time is lost to rounding.
            double step = left - after;
            advance(x, step);
            advance(y, step);
            advance(z, step);
            left = after;
        }
        return new State(
                new Vector3D(x[0], y[0], z[0]).scalarMultiply(Earth.RADIUS_M),
                new Vector3D(x[1], y[1], z[1]).scalarMultiply(SPEED_UNIT_MPS));
    }

    private static void load(double[] series, double positionM, double velocityMps) {
        series[0] = positionM / Earth.RADIUS_M;
        series[1] = velocityMps / SPEED_UNIT_MPS;
    }

    private void expand() {
        double inverse = 1 / (x[0] * x[0] + y[0] * y[0] + z[0] * z[0]);
        for (int k = 0; k <= ORDER - 2; k++) {
            squares(k);
            powers(k, inverse);
            double ax = 0;
            double ay = 0;
            double az = 0;
            double latitudeTerm = zz[k] * r7[0];
            for (int j = 0; j < k; j++) {
                latitudeTerm += zz[j] * r7[k - j];
                ax += pull[j] * x[k - j];
                ay += pull[j] * y[k - j];
                az += polarPull[j] * z[k - j];
            }
            pull[k] = r3[k] + OBLATENESS * (r5[k] - 5 * latitudeTerm);
            polarPull[k] = pull[k] + 2 * OBLATENESS * r5[k];
            double twiceIntegrated = -1.0 / ((k + 1) * (k + 2));
            x[k + 2] = twiceIntegrated * (ax + pull[k] * x[0]);
            y[k + 2] = twiceIntegrated * (ay + pull[k] * y[0]);
            z[k + 2] = twiceIntegrated * (az + polarPull[k] * z[0]);
        }
    }

    private void squares(int k) {
        double equatorial = 0;
        double polar = 0;
        int half = (k + 1) / 2;
        for (int j = 0; j < half; j++) {
            equatorial += x[j] * x[k - j] + y[j] * y[k - j];
            polar += z[j] * z[k - j];
        }
        equatorial *= 2;
        polar *= 2;
        if (k % 2 == 0) {
            equatorial += x[half] * x[half] + y[half] * y[half];
            polar += z[half] * z[half];
        }
        zz[k] = polar;
        rr[k] = equatorial + polar;
    }

    private void powers(int k, double inverse) {
        if (k == 0) {
            r3[0] = inverse * Math.sqrt(inverse);
            r5[0] = r3[0] * inverse;
            r7[0] = r5[0] * inverse;
            return;
        }
        double third = 0;
        double fifth = 0;
        double seventh = 0;
        double weight = 1.5 * k;
        for (int j = 0; j < k; j++) {
            double term = rr[k - j];
            third += weight * term * r3[j];
            fifth += term * r5[j];
            seventh += term * r7[j];
            weight -= 0.5;
        }
        r3[k] = -third * (inverse / k);
        r5[k] = (r3[k] - fifth) * inverse;
        r7[k] = (r5[k] - seventh) * inverse;
    }

    private double reach() {
        return Math.min(reachOfTerm(ORDER), reachOfTerm(ORDER - 1));
    }

    private double reachOfTerm(int k) {
        return Math.pow(TOLERANCE / (Math.abs(x[k]) + Math.abs(y[k]) + Math.abs(z[k])), 1.0 / k);
    }

    private static void advance(double[] series, double step) {
        double value = series[ORDER];
        double slope = 0;
        for (int k = ORDER - 1; k >= 0; k--) {
            slope = slope * step + value;
            value = value * step + series[k];
        }
        series[0] = value;
        series[1] = slope;
    }
}
