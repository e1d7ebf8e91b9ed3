package kessler.scoring;

import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * The full J2 motion, on Hipparchus' DormandPrince853.
 *
 * <p>It integrates Gauss's equations in the modified equinoctial elements (p, f, g, h, k, L) of Walker, Ireland and
 * Owens. They are exact, but all except L change a thousand times less than a position does, so an orbit takes far
 * fewer steps than in Cartesian form. Lengths are in Earth radii, and times in the unit that makes μ 1.
 */
final class J2Arc implements OrdinaryDifferentialEquation {
    private static final double TIME_UNIT_S = Math.sqrt(Math.pow(Earth.RADIUS_M, 3) / Earth.MU_M3_PER_S2);
    private static final double SPEED_UNIT_MPS = Earth.RADIUS_M / TIME_UNIT_S;
    private static final double MAX_EVALUATIONS_PER_DAY = 30_000;
    private static final int EVALUATIONS_BETWEEN_LOOKS = 1 << 14;

    enum Accuracy {
        QUICK(1e-11),
        FINE(1e-14);

        private final double tolerance;

        Accuracy(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    private final Cancellation cancellation;
    private int evaluations;

    private J2Arc(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    /** The state after this time, or nothing if the arc is singular or takes too many steps. */
    static Optional<State> fly(State start, double seconds, Accuracy accuracy, Cancellation cancellation) {
        // The elements are singular at an inclination of 180°, so a retrograde arc is flown as its mirror image.
        boolean retrograde = start.positionM().crossProduct(start.velocityMps()).getZ() < 0;
        double[] elements = elementsOf(retrograde ? mirrored(start) : start);
        try {
            State end = stateOf(new J2Arc(cancellation).integrate(elements, seconds, accuracy.tolerance));
            return Optional.of(retrograde ? mirrored(end) : end);
        } catch (MathRuntimeException e) {
            return Optional.empty();
        }
    }

    private double[] integrate(double[] elements, double seconds, double tolerance) {
        if (seconds < 1e-9) {
            return elements;
        }
        double[] absolute = {tolerance, tolerance, tolerance, tolerance, tolerance, 100 * tolerance};
        DormandPrince853Integrator integrator =
                new DormandPrince853Integrator(0, Double.POSITIVE_INFINITY, absolute, new double[6]);
        integrator.setMaxEvaluations((int) (MAX_EVALUATIONS_PER_DAY * (0.2 + seconds / Earth.DAY_S)));
        return integrator
                .integrate(this, new ODEState(0, elements), seconds / TIME_UNIT_S)
                .getPrimaryState();
    }

    @Override
    public int getDimension() {
        return 6;
    }

    @Override
    public double[] computeDerivatives(double time, double[] elements) {
        if (evaluations++ % EVALUATIONS_BETWEEN_LOOKS == 0) {
            cancellation.throwIfRequested();
        }
        double p = elements[0];
        double f = elements[1];
        double g = elements[2];
        double h = elements[3];
        double k = elements[4];
        SinCos longitude = FastMath.sinCos(elements[5]);
        double sin = longitude.sin();
        double cos = longitude.cos();
        double w = 1 + f * cos + g * sin;
        double s2 = 1 + h * h + k * k;
        double q = h * sin - k * cos;
        double inverseR2 = w * w / (p * p);
        double rootP = Math.sqrt(p);

        // The J2 acceleration in the orbit's frame, times the factors that Gauss's equations share.
        double strength = -Earth.J2 * inverseR2 * inverseR2 * rootP;
        double tilt = q / (s2 * s2);
        double radial = 1.5 * strength * (1 - 12 * q * tilt);
        double along = 12 * strength * tilt * (h * cos + k * sin) / w;
        double normal = 6 * strength * tilt * (2 - s2) / w;
        return new double[] {
            2 * p * along,
            radial * sin + ((w + 1) * cos + f) * along - q * g * normal,
            -radial * cos + ((w + 1) * sin + g) * along + q * f * normal,
            0.5 * s2 * normal * cos,
            0.5 * s2 * normal * sin,
            rootP * inverseR2 + q * normal
        };
    }

    private static double[] elementsOf(State state) {
        Vector3D position = state.positionM().scalarMultiply(1 / Earth.RADIUS_M);
        Vector3D velocity = state.velocityMps().scalarMultiply(1 / SPEED_UNIT_MPS);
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

    private static State stateOf(double[] elements) {
        double p = elements[0];
        double f = elements[1];
        double g = elements[2];
        Vector3D first = firstAxis(elements[3], elements[4]);
        Vector3D second = secondAxis(elements[3], elements[4]);
        double sin = Math.sin(elements[5]);
        double cos = Math.cos(elements[5]);
        double radiusM = Earth.RADIUS_M * p / (1 + f * cos + g * sin);
        double speedMps = SPEED_UNIT_MPS / Math.sqrt(p);
        return new State(
                new Vector3D(radiusM * cos, first, radiusM * sin, second),
                new Vector3D(-speedMps * (sin + g), first, speedMps * (cos + f), second));
    }

    private static Vector3D firstAxis(double h, double k) {
        return new Vector3D(1 + h * h - k * k, 2 * h * k, -2 * k).scalarMultiply(1 / (1 + h * h + k * k));
    }

    private static Vector3D secondAxis(double h, double k) {
        return new Vector3D(2 * h * k, 1 - h * h + k * k, 2 * h).scalarMultiply(1 / (1 + h * h + k * k));
    }

    private static State mirrored(State state) {
        return new State(mirrored(state.positionM()), mirrored(state.velocityMps()));
    }

    private static Vector3D mirrored(Vector3D vector) {
        return new Vector3D(vector.getX(), -vector.getY(), vector.getZ());
    }
}
