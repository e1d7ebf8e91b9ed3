package kessler.scoring.internal.flight;

import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.util.FastMath;

/** A coast of the game: the full J2 motion, in {@link Equinoctial} elements, on Hipparchus' DormandPrince853. */
public final class J2Arc implements OrdinaryDifferentialEquation {
    static final double MAX_EVALUATIONS_PER_DAY = 30_000;

    /** How closely an arc is flown. */
    public enum Accuracy {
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
    public static Optional<State> fly(State start, double seconds, Accuracy accuracy, Cancellation cancellation) {
        Equinoctial frame = Equinoctial.regularAt(start);
        try {
            double[] end = new J2Arc(cancellation).integrate(frame.elementsOf(start), seconds, accuracy.tolerance);
            return Optional.of(frame.stateOf(end));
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
                new DormandPrince853Integrator(0, Double.POSITIVE_INFINITY, absolute, new double[Equinoctial.SIZE]);
        integrator.setMaxEvaluations((int) (MAX_EVALUATIONS_PER_DAY * (0.2 + seconds / Earth.DAY_S)));
        return integrator
                .integrate(this, new ODEState(0, elements), seconds / Equinoctial.TIME_UNIT_S)
                .getPrimaryState();
    }

    @Override
    public int getDimension() {
        return Equinoctial.SIZE;
    }

    @Override
    public double[] computeDerivatives(double time, double[] elements) {
        cancellation.throwIfRequestedAt(evaluations++);
        return Equinoctial.rates(elements, FastMath.sinCos(elements[Equinoctial.LONGITUDE]), 0, Vector3D.ZERO);
    }
}
