package kessler.transfers.internal.electric;

import static kessler.motion.J2Series.SPEED_UNIT_MPS;
import static kessler.motion.J2Series.TIME_UNIT_S;

import kessler.motion.J2Series;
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

    /** Thrust is thousands of times weaker than gravity, so its later terms are lost in gravity's rounding. */
    private static final int THRUST_TERMS = 14;

    /** The two points of Gauss's rule lie this share of a step from its ends. */
    private static final double GAUSS_POINT = 0.5 - Math.sqrt(3) / 6;

    /** Two points sum the drag well over a step of this length. */
    private static final double LONGEST_STEP_S = 1000;

    private final J2Series motion;
    private final J2Series.Force engine = this::push;

    // Series of the velocity, the angular momentum h, r·v, h², 1/h and 1/r.
    private final double[] vx = new double[THRUST_TERMS];
    private final double[] vy = new double[THRUST_TERMS];
    private final double[] vz = new double[THRUST_TERMS];
    private final double[] hx = new double[THRUST_TERMS];
    private final double[] hy = new double[THRUST_TERMS];
    private final double[] hz = new double[THRUST_TERMS];
    private final double[] rv = new double[THRUST_TERMS];
    private final double[] hh = new double[THRUST_TERMS];
    private final double[] h1 = new double[THRUST_TERMS];
    private final double[] r1 = new double[THRUST_TERMS];
    // Series of 1/(h r), and of the thrust's direction as a sum of r, v and h.
    private final double[] hr1 = new double[THRUST_TERMS];
    private final double[] perPosition = new double[THRUST_TERMS];
    private final double[] perVelocity = new double[THRUST_TERMS];
    /** The last term of the thrust's acceleration. */
    private final double[] acceleration = new double[3];

    private final Thruster thruster;
    private final DragForce drag;
    private Vector3D direction = Vector3D.ZERO;
    private double mjd2000;
    private double massKg;
    private double dragMps;

    PulsePropagator(Thruster thruster, DragForce drag, double mjd2000, State start, double massKg) {
        this.thruster = thruster;
        this.drag = drag;
        this.mjd2000 = mjd2000;
        this.massKg = massKg;
        motion = new J2Series(start);
    }

    State state() {
        return motion.state();
    }

    double massKg() {
        return massKg;
    }

    /** The Δv that would have made up for drag so far. */
    double dragMps() {
        return dragMps;
    }

    void coast(double seconds) {
        run(seconds, 0, J2Series.Force.NONE);
    }

    void thrust(double seconds, Vector3D towards) {
        direction = towards;
        run(seconds, thruster.thrustN(), engine);
    }

    private void run(double seconds, double thrustN, J2Series.Force force) {
        for (double left = seconds / TIME_UNIT_S; left > 0; ) {
            double share = left / Math.ceil(left * TIME_UNIT_S / LONGEST_STEP_S);
            double step = left - (left - motion.expand(share, force));
            double stepS = step * TIME_UNIT_S;
            double burntKg = thrustN / thruster.exhaustMps() * stepS;
            double energy = motion.energy();
            double meanForceN = (dragN(step * GAUSS_POINT, energy) + dragN(step * (1 - GAUSS_POINT), energy)) / 2;
            dragMps += meanForceN * stepS / (massKg - burntKg / 2);
            massKg -= burntKg;
            mjd2000 += stepS / Earth.DAY_S;
            motion.advance(step);
            left -= step;
        }
    }

    /** The along-track unit vector is (r² v - (r·v) r) / (h r), so thrust in the plane is a sum of r and v. */
    private void push(int k) {
        if (k >= THRUST_TERMS) {
            return;
        }
        frame(k);
        double[] x = motion.x;
        double[] y = motion.y;
        double[] z = motion.z;
        double overHr = 0;
        for (int j = 0; j <= k; j++) {
            overHr += h1[j] * r1[k - j];
        }
        hr1[k] = overHr;
        double ofVelocity = 0;
        double ofPosition = 0;
        for (int j = 0; j <= k; j++) {
            ofVelocity += hr1[j] * motion.rr[k - j];
            ofPosition += hr1[j] * rv[k - j];
        }
        perVelocity[k] = direction.getY() * ofVelocity;
        perPosition[k] = direction.getX() * r1[k] - direction.getY() * ofPosition;
        double ux = 0;
        double uy = 0;
        double uz = 0;
        for (int j = 0; j <= k; j++) {
            double perMomentum = direction.getZ() * h1[j];
            ux += perPosition[j] * x[k - j] + perVelocity[j] * vx[k - j] + perMomentum * hx[k - j];
            uy += perPosition[j] * y[k - j] + perVelocity[j] * vy[k - j] + perMomentum * hy[k - j];
            uz += perPosition[j] * z[k - j] + perVelocity[j] * vz[k - j] + perMomentum * hz[k - j];
        }
        // The mass falls evenly, so the series of its inverse is geometric.
        double first = thruster.thrustN() / massKg * TIME_UNIT_S / SPEED_UNIT_MPS;
        double ratio = k == 0 ? 0 : first * SPEED_UNIT_MPS / thruster.exhaustMps();
        double twiceIntegrated = 1.0 / ((k + 1) * (k + 2));
        acceleration[0] = first * ux + ratio * acceleration[0];
        acceleration[1] = first * uy + ratio * acceleration[1];
        acceleration[2] = first * uz + ratio * acceleration[2];
        x[k + 2] += twiceIntegrated * acceleration[0];
        y[k + 2] += twiceIntegrated * acceleration[1];
        z[k + 2] += twiceIntegrated * acceleration[2];
    }

    private void frame(int k) {
        double[] x = motion.x;
        double[] y = motion.y;
        double[] z = motion.z;
        vx[k] = (k + 1) * x[k + 1];
        vy[k] = (k + 1) * y[k + 1];
        vz[k] = (k + 1) * z[k + 1];
        double aboutX = 0;
        double aboutY = 0;
        double aboutZ = 0;
        double outward = 0;
        double overR = 0;
        for (int j = 0; j <= k; j++) {
            aboutX += y[j] * vz[k - j] - z[j] * vy[k - j];
            aboutY += z[j] * vx[k - j] - x[j] * vz[k - j];
            aboutZ += x[j] * vy[k - j] - y[j] * vx[k - j];
            outward += x[j] * vx[k - j] + y[j] * vy[k - j] + z[j] * vz[k - j];
            overR += motion.r3[j] * motion.rr[k - j];
        }
        hx[k] = aboutX;
        hy[k] = aboutY;
        hz[k] = aboutZ;
        rv[k] = outward;
        r1[k] = overR;
        double squared = 0;
        for (int j = 0; j <= k; j++) {
            squared += hx[j] * hx[k - j] + hy[j] * hy[k - j] + hz[j] * hz[k - j];
        }
        hh[k] = squared;
        double sum = 0;
        for (int j = 0; j < k; j++) {
            sum += (k + j) * hh[k - j] * h1[j];
        }
        h1[k] = k == 0 ? 1 / Math.sqrt(squared) : -sum / (2 * k * hh[0]);
    }

    /** The speed follows from the radius, since the energy hardly changes within a step. */
    private double dragN(double time, double energy) {
        double radius = motion.radiusAt(time);
        return drag.forceN(
                radius * Earth.RADIUS_M,
                Math.sqrt(2 * (energy + 1 / radius)) * SPEED_UNIT_MPS,
                mjd2000 + time * TIME_UNIT_S / Earth.DAY_S);
    }
}
