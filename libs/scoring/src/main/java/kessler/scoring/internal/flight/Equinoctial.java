package kessler.scoring.internal.flight;

import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.SinCos;

/**
 * The modified equinoctial elements (p, f, g, h, k, L) of Walker, Ireland and Owens, and Gauss's equations in them.
 *
 * <p>They are exact, but all except L change a thousand times less than a position does, so an orbit takes far fewer
 * steps than in Cartesian form. Lengths are in Earth radii, and times in the unit that makes μ 1. They are singular at
 * an inclination of 180°, so a retrograde orbit is flown as its mirror image.
 */
enum Equinoctial {
    DIRECT,
    MIRRORED;

    static final int SIZE = 6;
    static final int LONGITUDE = 5;
    static final double TIME_UNIT_S = Math.sqrt(Math.pow(Earth.RADIUS_M, 3) / Earth.MU_M3_PER_S2);
    static final double SPEED_UNIT_MPS = Earth.RADIUS_M / TIME_UNIT_S;

    static Equinoctial regularAt(State state) {
        return state.positionM().crossProduct(state.velocityMps()).getZ() < 0 ? MIRRORED : DIRECT;
    }

    /**
     * The rates under J2 and an acceleration, in an array as long as that of the elements.
     *
     * @param direction radial, along-track and cross-track, as {@link #steering} gives it
     */
    static double[] rates(double[] elements, SinCos longitude, double acceleration, Vector3D direction) {
        double p = elements[0];
        double f = elements[1];
        double g = elements[2];
        double h = elements[3];
        double k = elements[4];
        double sin = longitude.sin();
        double cos = longitude.cos();
        double w = 1 + f * cos + g * sin;
        double s2 = 1 + h * h + k * k;
        double q = h * sin - k * cos;
        double inverseR2 = w * w / (p * p);
        double rootP = Math.sqrt(p);

        // The accelerations in the orbit's frame, times the factors that Gauss's equations share.
        double strength = -Earth.J2 * inverseR2 * inverseR2 * rootP;
        double push = acceleration * rootP;
        double tilt = q / (s2 * s2);
        double radial = 1.5 * strength * (1 - 12 * q * tilt) + push * direction.getX();
        double along = (12 * strength * tilt * (h * cos + k * sin) + push * direction.getY()) / w;
        double normal = (6 * strength * tilt * (2 - s2) + push * direction.getZ()) / w;
        double[] rates = new double[elements.length];
        rates[0] = 2 * p * along;
        rates[1] = radial * sin + ((w + 1) * cos + f) * along - q * g * normal;
        rates[2] = -radial * cos + ((w + 1) * sin + g) * along + q * f * normal;
        rates[3] = 0.5 * s2 * normal * cos;
        rates[4] = 0.5 * s2 * normal * sin;
        rates[LONGITUDE] = rootP * inverseR2 + q * normal;
        return rates;
    }

    static double radiusM(double[] elements, SinCos longitude) {
        return Earth.RADIUS_M * elements[0] / (1 + elements[1] * longitude.cos() + elements[2] * longitude.sin());
    }

    static double speedSquaredM2PerS2(double[] elements, SinCos longitude) {
        double first = longitude.sin() + elements[2];
        double second = longitude.cos() + elements[1];
        return SPEED_UNIT_MPS * SPEED_UNIT_MPS * (first * first + second * second) / elements[0];
    }

    /** A direction in the orbit's frame, for {@link #rates}. A mirror turns the angular momentum round. */
    Vector3D steering(Vector3D direction) {
        return this == DIRECT ? direction : new Vector3D(direction.getX(), direction.getY(), -direction.getZ());
    }

    /** The longitude, within a turn of 0, at which the orbit comes nearest to an inertial direction. */
    double longitudeToward(double[] elements, Vector3D direction) {
        Vector3D image = image(direction);
        return Math.atan2(
                image.dotProduct(secondAxis(elements[3], elements[4])),
                image.dotProduct(firstAxis(elements[3], elements[4])));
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
        return stateAt(elements, elements[LONGITUDE]);
    }

    State stateAt(double[] elements, double longitudeRad) {
        double p = elements[0];
        double f = elements[1];
        double g = elements[2];
        Vector3D first = firstAxis(elements[3], elements[4]);
        Vector3D second = secondAxis(elements[3], elements[4]);
        double sin = Math.sin(longitudeRad);
        double cos = Math.cos(longitudeRad);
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

    private Vector3D image(Vector3D vector) {
        return this == DIRECT ? vector : new Vector3D(vector.getX(), -vector.getY(), vector.getZ());
    }
}
