package kessler.motion;

import kessler.orbits.Earth;
import kessler.orbits.InputException;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * One spacecraft's motion under the full J2 equations, a step at a time, by Taylor series of order 20 at most.
 *
 * <p>The series come from the recurrences of automatic differentiation, and each step is sized from the last two terms. A
 * low orbit takes a handful of steps a revolution, and is good to millimetres after 25 days. Lengths are in Earth radii,
 * and times make the gravitational parameter 1. An instance belongs to one thread.
 */
public final class J2Series {
    public static final double SPEED_UNIT_MPS = Math.sqrt(Earth.MU_M3_PER_S2 / Earth.RADIUS_M);
    public static final double TIME_UNIT_S = Earth.RADIUS_M / SPEED_UNIT_MPS;
    public static final int ORDER = 20;
    private static final double TOLERANCE = 2e-16;
    private static final double SHORTEST_REACH = 1e-9;
    private static final double OBLATENESS = 1.5 * Earth.J2;
    private static final int CROSSING_ROUNDS = 6;

    /** A force beside gravity. */
    public interface Force {
        Force NONE = k -> {};

        /** Adds term k of its acceleration, when the position is known up to term k + 1. */
        void add(int k);
    }

    // Series of the position, of z² and r², of the powers -3, -5 and -7 of r, and of the pull per unit of distance.
    public final double[] x = new double[ORDER + 1];
    public final double[] y = new double[ORDER + 1];
    public final double[] z = new double[ORDER + 1];
    public final double[] rr = new double[ORDER];
    public final double[] r3 = new double[ORDER];
    private final double[] zz = new double[ORDER];
    private final double[] r5 = new double[ORDER];
    private final double[] r7 = new double[ORDER];
    private final double[] pull = new double[ORDER];
    private final double[] polarPull = new double[ORDER];
    private int order = ORDER;

    J2Series() {}

    public J2Series(State start) {
        place(
                start.positionM().scalarMultiply(1 / Earth.RADIUS_M),
                start.velocityMps().scalarMultiply(1 / SPEED_UNIT_MPS));
    }

    void place(Vector3D position, Vector3D velocity) {
        x[0] = position.getX();
        y[0] = position.getY();
        z[0] = position.getZ();
        x[1] = velocity.getX();
        y[1] = velocity.getY();
        z[1] = velocity.getZ();
    }

    public State state() {
        return new State(
                new Vector3D(x[0], y[0], z[0]).scalarMultiply(Earth.RADIUS_M),
                new Vector3D(x[1], y[1], z[1]).scalarMultiply(SPEED_UNIT_MPS));
    }

    /** Per unit of mass. J2 keeps it. */
    public double energy() {
        double squared = x[0] * x[0] + y[0] * y[0] + z[0] * z[0];
        return (x[1] * x[1] + y[1] * y[1] + z[1] * z[1]) / 2
                - (1 + Earth.J2 / (2 * squared) * (1 - 3 * z[0] * z[0] / squared)) / Math.sqrt(squared);
    }

    /** Goes on for this time, or back if it is negative. */
    void run(double time) {
        for (double left = time; left != 0; ) {
            double step = expand(left, Force.NONE);
            advance(step);
            left -= step;
        }
    }

    /** Goes on to the next ascending node, and returns the time that that takes. */
    double runToNode() {
        for (double time = 0; ; ) {
            double step = expand(Math.PI * Math.pow(x[0] * x[0] + y[0] * y[0] + z[0] * z[0], 0.75) / 2, Force.NONE);
            if (z[0] < 0 && valueAt(z, step) >= 0) {
                step *= z[0] / (z[0] - valueAt(z, step));
                for (int round = 0; round < CROSSING_ROUNDS; round++) {
                    step -= valueAt(z, step) / slopeAt(z, step);
                }
                advance(step);
                return time + step;
            }
            advance(step);
            time += step;
        }
    }

    /**
     * Works out the series, and returns how much of this time they hold for. What is left is then the exact difference of
     * two doubles, so that no time is lost to rounding.
     *
     * @throws InputException if the state is not finite, or the path runs into the Earth's centre
     */
    public double expand(double time, Force force) {
        double inverse = 1 / (x[0] * x[0] + y[0] * y[0] + z[0] * z[0]);
        double power = Math.abs(time);
        boolean lastWasSmall = false;
        for (int k = 0; k <= ORDER - 2; k++) {
            gravity(k, inverse);
            force.add(k);
            order = k + 2;
            power *= Math.abs(time);
            boolean small = order * size(order) * power < TOLERANCE * Math.min(1, Math.abs(time));
            if (small && lastWasSmall) {
                return time;
            }
            lastWasSmall = small;
        }
        double reach = Math.min(reachOfTerm(ORDER), reachOfTerm(ORDER - 1));
        if (!(reach > SHORTEST_REACH)) {
            throw new InputException("the arc cannot be propagated from " + state()
                    + ". Give a finite state whose path stays clear of the Earth's centre");
        }
        return reach >= Math.abs(time) ? time : time - (time - Math.copySign(reach, time));
    }

    /** Moves to the end of a step, once the series are worked out. */
    public void advance(double step) {
        advance(x, step);
        advance(y, step);
        advance(z, step);
    }

    /** The distance from the Earth's centre, within a step. */
    public double radiusAt(double time) {
        double squared = 0;
        for (int k = order - 2; k >= 0; k--) {
            squared = squared * time + rr[k];
        }
        return Math.sqrt(squared);
    }

    private void gravity(int k, double inverse) {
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

    private double size(int k) {
        return Math.abs(x[k]) + Math.abs(y[k]) + Math.abs(z[k]);
    }

    private double reachOfTerm(int k) {
        return Math.pow(TOLERANCE / size(k), 1.0 / k);
    }

    private double valueAt(double[] series, double time) {
        double value = 0;
        for (int k = order; k >= 0; k--) {
            value = value * time + series[k];
        }
        return value;
    }

    private double slopeAt(double[] series, double time) {
        double slope = 0;
        for (int k = order; k > 0; k--) {
            slope = slope * time + k * series[k];
        }
        return slope;
    }

    private void advance(double[] series, double step) {
        double value = series[order];
        double slope = 0;
        for (int k = order - 1; k >= 0; k--) {
            slope = slope * step + value;
            value = value * step + series[k];
        }
        series[0] = value;
        series[1] = slope;
    }
}
