package kessler.transfers.internal.electric;

import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * Motion under J2 and a constant thrust that is fixed in the radial, along-track, cross-track frame, by Taylor series.
 * It also adds up the drag along the path, which is charged but does not act.
 *
 * <p>A Taylor step needs no start-up, so the thousands of short arcs of a leg cost no more than one long one. An
 * instance holds one spacecraft's state, and belongs to one thread.
 */
final class PulsePropagator {
    /** The force of drag on a spacecraft at some distance from the Earth's centre. */
    interface DragForce {
        DragForce NONE = (radiusM, speedMps, mjd2000) -> 0;

        double forceN(double radiusM, double speedMps, double mjd2000);
    }

    private static final int ORDER = 18;
    private static final double TOLERANCE = 2e-16;

    // Lengths are in Earth radii, and times make the gravitational parameter 1.
    private static final double SPEED_UNIT_MPS = Math.sqrt(Earth.MU_M3_PER_S2 / Earth.RADIUS_M);
    private static final double TIME_UNIT_S = Earth.RADIUS_M / SPEED_UNIT_MPS;

    /** The two points of Gauss's rule lie this share of a step from its ends. */
    private static final double GAUSS_POINT = 0.5 - Math.sqrt(3) / 6;

    private final double[][] position = new double[3][ORDER + 1];
    private final double[][] velocity = new double[3][ORDER + 1];
    private final double[][] momentum = new double[3][ORDER];

    // Series of z², r², the powers -3, -5 and -7 of r, and the acceleration per unit of position.
    private final double[] zz = new double[ORDER];
    private final double[] rr = new double[ORDER];
    private final double[] r3 = new double[ORDER];
    private final double[] r5 = new double[ORDER];
    private final double[] r7 = new double[ORDER];
    private final double[] pull = new double[ORDER];
    private final double[] polarPull = new double[ORDER];

    // Series of h², 1/h and 1/r; of the thrust's acceleration f; and of f/h, f/r, f/(h r), r·v and f r/h.
    private final double[] hh = new double[ORDER];
    private final double[] h1 = new double[ORDER];
    private final double[] r1 = new double[ORDER];
    private final double[] push = new double[ORDER];
    private final double[] pushOverH = new double[ORDER];
    private final double[] pushOverHr = new double[ORDER];
    private final double[] rv = new double[ORDER];
    private final double[] perVelocity = new double[ORDER];

    private final Thruster thruster;
    private final DragForce drag;
    private double mjd2000;
    private double massKg;
    private double dragMps;

    PulsePropagator(Thruster thruster, DragForce drag, double mjd2000, State start, double massKg) {
        this.thruster = thruster;
        this.drag = drag;
        this.mjd2000 = mjd2000;
        this.massKg = massKg;
        for (int axis = 0; axis < 3; axis++) {
            position[axis][0] = start.positionM().toArray()[axis] / Earth.RADIUS_M;
            velocity[axis][0] = start.velocityMps().toArray()[axis] / SPEED_UNIT_MPS;
        }
    }

    State state() {
        return new State(
                new Vector3D(position[0][0], position[1][0], position[2][0]).scalarMultiply(Earth.RADIUS_M),
                new Vector3D(velocity[0][0], velocity[1][0], velocity[2][0]).scalarMultiply(SPEED_UNIT_MPS));
    }

    double massKg() {
        return massKg;
    }

    /** The Δv that would have made up for drag so far. */
    double dragMps() {
        return dragMps;
    }

    void coast(double seconds) {
        run(seconds, 0, Vector3D.ZERO);
    }

    void thrust(double seconds, Vector3D direction) {
        run(seconds, thruster.thrustN(), direction);
    }

    private void run(double seconds, double thrustN, Vector3D direction) {
        for (double left = seconds / TIME_UNIT_S; left > 0; ) {
            for (int k = 0; k < ORDER; k++) {
                gravity(k);
                if (thrustN > 0) {
                    frame(k);
                    steer(k, direction);
                }
                integrate(k, thrustN > 0, direction.getZ());
            }
            double after = Math.max(0, left - reach());
            // The step is the exact difference of two doubles, so that no time is lost to rounding.
            advance(left - after, thrustN);
            left = after;
        }
    }

    private void gravity(int k) {
        zz[k] = product(position[2], position[2], k);
        rr[k] = product(position[0], position[0], k) + product(position[1], position[1], k) + zz[k];
        r1[k] = inverseRoot(rr, r1, k);
        r3[k] = quotient(r1[k], r3, k);
        r5[k] = quotient(r3[k], r5, k);
        r7[k] = quotient(r5[k], r7, k);
        pull[k] = -r3[k] - 1.5 * Earth.J2 * (r5[k] - 5 * product(zz, r7, k));
        polarPull[k] = pull[k] - 3 * Earth.J2 * r5[k];
    }

    private void frame(int k) {
        hh[k] = 0;
        rv[k] = 0;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            momentum[axis][k] = product(position[next], velocity[last], k) - product(position[last], velocity[next], k);
            hh[k] += product(momentum[axis], momentum[axis], k);
            rv[k] += product(position[axis], velocity[axis], k);
        }
        h1[k] = inverseRoot(hh, h1, k);
    }

    /** The along-track unit vector is (r² v - (r·v) r) / (h r), so thrust in the plane is a sum of r and v. */
    private void steer(int k, Vector3D direction) {
        double firstPush = thruster.thrustN() / massKg * TIME_UNIT_S / SPEED_UNIT_MPS;
        push[k] = k == 0 ? firstPush : push[k - 1] * firstPush * SPEED_UNIT_MPS / thruster.exhaustMps();
        pushOverH[k] = product(push, h1, k);
        pushOverHr[k] = product(pushOverH, r1, k);
        perVelocity[k] = direction.getY() * product(pushOverHr, rr, k);
        double perPosition = direction.getX() * product(push, r1, k) - direction.getY() * product(pushOverHr, rv, k);
        pull[k] += perPosition;
        polarPull[k] += perPosition;
    }

    private void integrate(int k, boolean thrusting, double cross) {
        for (int axis = 0; axis < 3; axis++) {
            double acceleration = product(axis == 2 ? polarPull : pull, position[axis], k);
            if (thrusting) {
                acceleration += product(perVelocity, velocity[axis], k) + cross * product(pushOverH, momentum[axis], k);
            }
            position[axis][k + 1] = velocity[axis][k] / (k + 1);
            velocity[axis][k + 1] = acceleration / (k + 1);
        }
    }

    private double reach() {
        return Math.min(reachOfTerm(ORDER), reachOfTerm(ORDER - 1));
    }

    private double reachOfTerm(int k) {
        double size = Math.abs(velocity[0][k]) + Math.abs(velocity[1][k]) + Math.abs(velocity[2][k]);
        return Math.pow(TOLERANCE / size, 1.0 / k);
    }

    private void advance(double step, double thrustN) {
        double seconds = step * TIME_UNIT_S;
        double burntKg = thrustN / thruster.exhaustMps() * seconds;
        double meanForceN = (dragN(step * GAUSS_POINT) + dragN(step * (1 - GAUSS_POINT))) / 2;
        dragMps += meanForceN * seconds / (massKg - burntKg / 2);
        massKg -= burntKg;
        mjd2000 += seconds / Earth.DAY_S;
        for (int axis = 0; axis < 3; axis++) {
            position[axis][0] = valueAt(position[axis], step);
            velocity[axis][0] = valueAt(velocity[axis], step);
        }
    }

    /** The speed follows from the radius, since the energy hardly changes within a step. */
    private double dragN(double time) {
        double radius = Math.sqrt(valueAt(rr, time));
        double speedSquared = 2 / radius - 2 * r1[0];
        for (double[] component : velocity) {
            speedSquared += component[0] * component[0];
        }
        return drag.forceN(
                radius * Earth.RADIUS_M,
                Math.sqrt(speedSquared) * SPEED_UNIT_MPS,
                mjd2000 + time * TIME_UNIT_S / Earth.DAY_S);
    }

    private static double product(double[] first, double[] second, int k) {
        double sum = 0;
        for (int j = 0; j <= k; j++) {
            sum += first[j] * second[k - j];
        }
        return sum;
    }

    /** Term k of a series over r², from term k of that series and the earlier terms of the result. */
    private double quotient(double term, double[] result, int k) {
        double rest = term;
        for (int j = 0; j < k; j++) {
            rest -= result[j] * rr[k - j];
        }
        return rest / rr[0];
    }

    private static double inverseRoot(double[] series, double[] result, int k) {
        if (k == 0) {
            return 1 / Math.sqrt(series[0]);
        }
        double sum = 0;
        for (int j = 0; j < k; j++) {
            sum += (k + j) * series[k - j] * result[j];
        }
        return -sum / (2 * k * series[0]);
    }

    private static double valueAt(double[] series, double time) {
        double value = 0;
        for (int k = series.length - 1; k >= 0; k--) {
            value = value * time + series[k];
        }
        return value;
    }
}
