package kessler.scoring.internal.flight;

import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * The modified equinoctial elements (p, f, g, h, k, L) of Walker, Ireland and Owens.
 *
 * <p>They are exact, but all except L change a thousand times less than a position does, so an orbit takes far fewer
 * steps than in Cartesian form. Lengths are in Earth radii, and times in the unit that makes μ 1. They are singular at
 * an inclination of 180°, so a retrograde orbit is flown as its mirror image.
 */
enum Equinoctial {
    DIRECT,
    MIRRORED;

    static final int LONGITUDE = 5;
    static final double TIME_UNIT_S = Math.sqrt(Math.pow(Earth.RADIUS_M, 3) / Earth.MU_M3_PER_S2);
    static final double SPEED_UNIT_MPS = Earth.RADIUS_M / TIME_UNIT_S;

    static Equinoctial regularAt(State state) {
        return state.positionM().crossProduct(state.velocityMps()).getZ() < 0 ? MIRRORED : DIRECT;
    }

    /** Of a unit of mass, with the potential of J2. */
    static double energy(double[] elements) {
        double p = elements[0];
        return (elements[1] * elements[1] + elements[2] * elements[2] - 1) / (2 * p) + oblateness(elements);
    }

    /** Corrects p, by one of Newton's steps, for an energy that is already very nearly this one. */
    static void restoreEnergy(double[] elements, double energy) {
        double kepler = (elements[1] * elements[1] + elements[2] * elements[2] - 1) / (2 * elements[0]);
        // Near a parabola p has no hold on the energy.
        if (kepler < -0.01) {
            double oblateness = oblateness(elements);
            elements[0] += elements[0] * (kepler + oblateness - energy) / (kepler + 3 * oblateness);
        }
    }

    private static double oblateness(double[] elements) {
        Vector3D position = position(elements);
        double inverseR2 = 1 / position.getNormSq();
        return Earth.J2
                * inverseR2
                * Math.sqrt(inverseR2)
                * (3 * position.getZ() * position.getZ() * inverseR2 - 1)
                / 2;
    }

    /** In this frame's axes and units, as is the next. */
    static Vector3D position(double[] elements) {
        SinCos longitude = FastMath.sinCos(elements[LONGITUDE]);
        double radius = elements[0] / (1 + elements[1] * longitude.cos() + elements[2] * longitude.sin());
        return position(radius, elements[3], elements[4], longitude.sin(), longitude.cos());
    }

    static Vector3D position(double radius, double h, double k, double sin, double cos) {
        return firstAxis(h, k).scalarMultiply(radius * cos).add(secondAxis(h, k).scalarMultiply(radius * sin));
    }

    /** A direction in the orbit's frame, for a {@link Stride}. A mirror turns the angular momentum round. */
    Vector3D steering(Vector3D direction) {
        return this == DIRECT ? direction : new Vector3D(direction.getX(), direction.getY(), -direction.getZ());
    }

    /** The longitude, within a turn of 0, at which the orbit comes nearest to a direction in this frame's axes. */
    static double longitudeToward(double[] elements, Vector3D direction) {
        return Math.atan2(
                direction.dotProduct(secondAxis(elements[3], elements[4])),
                direction.dotProduct(firstAxis(elements[3], elements[4])));
    }

    double[] elementsOf(State state) {
        Vector3D position = image(state.positionM()).scalarMultiply(1 / Earth.RADIUS_M);
        Vector3D velocity = image(state.velocityMps()).scalarMultiply(1 / SPEED_UNIT_MPS);
        Vector3D momentum = position.crossProduct(velocity);
        double h = -momentum.getY() / (momentum.getNorm() + momentum.getZ());
        double k = momentum.getX() / (momentum.getNorm() + momentum.getZ());
        Vector3D eccentricity = velocity.crossProduct(momentum).subtract(1 / position.getNorm(), position);
        Vector3D first = firstAxis(h, k);
        Vector3D second = secondAxis(h, k);
        return new double[] {
            momentum.getNormSq(),
            eccentricity.dotProduct(first),
            eccentricity.dotProduct(second),
            h,
            k,
            Math.atan2(position.dotProduct(second), position.dotProduct(first))
        };
    }

    State stateOf(double[] elements) {
        double p = elements[0];
        double f = elements[1];
        double g = elements[2];
        Vector3D first = firstAxis(elements[3], elements[4]);
        Vector3D second = secondAxis(elements[3], elements[4]);
        double sin = Math.sin(elements[LONGITUDE]);
        double cos = Math.cos(elements[LONGITUDE]);
        double radiusM = Earth.RADIUS_M * p / (1 + f * cos + g * sin);
        double speedMps = SPEED_UNIT_MPS / Math.sqrt(p);
        return new State(
                image(new Vector3D(radiusM * cos, first, radiusM * sin, second)),
                image(new Vector3D(-speedMps * (sin + g), first, speedMps * (cos + f), second)));
    }

    private static Vector3D firstAxis(double h, double k) {
        return new Vector3D(1 + h * h - k * k, 2 * h * k, -2 * k).scalarMultiply(1 / (1 + h * h + k * k));
    }

    private static Vector3D secondAxis(double h, double k) {
        return new Vector3D(2 * h * k, 1 - h * h + k * k, 2 * h).scalarMultiply(1 / (1 + h * h + k * k));
    }

    /** From inertial axes to this frame's, or back. */
    Vector3D image(Vector3D vector) {
        return this == DIRECT ? vector : new Vector3D(vector.getX(), -vector.getY(), vector.getZ());
    }
}
