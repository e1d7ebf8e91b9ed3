package kessler.scoring.internal.flight;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/**
 * A spacecraft that coasts and thrusts under J2, piece after piece, on Hipparchus' DormandPrince853. Beside its {@link
 * Equinoctial} elements it integrates the Δv that drag would take, which does not alter the path. It is not
 * thread-safe. A piece that is singular, or takes too many steps, throws a {@link MathRuntimeException}.
 */
public final class PoweredArc {
    private static final int DRAG = Equinoctial.SIZE;
    private static final double TOLERANCE = 1e-12;

    /** The density has corners, which must not shorten the steps. Those of the orbit suit drag. */
    private static final double[] ABSOLUTE_TOLERANCES = {
        TOLERANCE, TOLERANCE, TOLERANCE, TOLERANCE, TOLERANCE, 100 * TOLERANCE, Double.MAX_VALUE
    };

    private static final double DRAG_COEFFICIENT = 2.2;
    private static final double FIRST_STEP_S = 240;
    private static final double MIN_PIECE_S = 1e-9;
    private static final int SPARE_EVALUATIONS_PER_PIECE = 200;

    /**
     * What acts on the spacecraft, besides gravity.
     *
     * @param densityKgPerM3 of the altitude in metres and the epoch in MJD2000
     */
    public record Forces(double thrustN, double flowKgPerS, double dragAreaM2, DoubleBinaryOperator densityKgPerM3) {
        static final Forces NONE = new Forces(0, 0, 0, (altitudeM, epochMjd2000) -> 0);
    }

    private final DormandPrince853Integrator integrator = new DormandPrince853Integrator(
            0, Double.POSITIVE_INFINITY, ABSOLUTE_TOLERANCES, new double[ABSOLUTE_TOLERANCES.length]);
    private final Equinoctial frame;
    private final Forces forces;
    private final double startMjd2000;
    private final Cancellation cancellation;

    private double[] elements;
    private double elapsedS;
    private double massKg;
    private double shadowDepthM;
    private int pieces;
    private int evaluations;

    /** The mass is all that the engine pushes. */
    public PoweredArc(State start, double startMjd2000, double massKg, Forces forces, Cancellation cancellation) {
        this.frame = Equinoctial.regularAt(start);
        this.elements = Arrays.copyOf(frame.elementsOf(start), DRAG + 1);
        this.startMjd2000 = startMjd2000;
        this.massKg = massKg;
        this.forces = forces;
        this.cancellation = cancellation;
        integrator.setInitialStepSize(FIRST_STEP_S / Equinoctial.TIME_UNIT_S);
    }

    /** Times count from the start of the arc. */
    public void coastTo(double endS) {
        integrator.clearStepHandlers();
        fly(new Piece(0, 0, Vector3D.ZERO), endS);
    }

    /** The direction is a unit vector in the radial, along-track, cross-track frame. */
    public void thrustTo(double endS, Vector3D direction) {
        integrator.clearStepHandlers();
        integrator.addStepHandler(this::soundShadow);
        fly(new Piece(forces.thrustN(), forces.flowKgPerS(), frame.steering(direction)), endS);
    }

    public State state() {
        return frame.stateOf(elements);
    }

    public double dragMps() {
        return elements[DRAG];
    }

    /** The deepest that the spacecraft has been in the Earth's shadow while it thrust. */
    public double shadowDepthM() {
        return shadowDepthM;
    }

    private void fly(Piece piece, double endS) {
        double seconds = endS - elapsedS;
        if (seconds < MIN_PIECE_S) {
            return;
        }
        pieces++;
        double allowed =
                J2Arc.MAX_EVALUATIONS_PER_DAY * (0.2 + endS / Earth.DAY_S) + SPARE_EVALUATIONS_PER_PIECE * pieces;
        integrator.setMaxEvaluations((int) Math.max(0, allowed - evaluations));
        elements = integrator
                .integrate(piece, new ODEState(0, elements), seconds / Equinoctial.TIME_UNIT_S)
                .getPrimaryState();
        massKg -= piece.flowKgPerS * seconds;
        elapsedS = endS;
    }

    /** Looks at both ends of a step and, if the step passes it, at the point of the orbit opposite the Sun. */
    private void soundShadow(ODEStateInterpolator step) {
        double[] before = step.getPreviousState().getPrimaryState();
        double[] after = step.getCurrentState().getPrimaryState();
        Vector3D toSun = Sun.direction(epochAt(step.getCurrentState().getTime()));
        sound(frame.stateOf(before), toSun);
        sound(frame.stateOf(after), toSun);
        double midnightRad = frame.longitudeToward(after, toSun.negate());
        if (turnsFrom(midnightRad, before) != turnsFrom(midnightRad, after)) {
            sound(frame.stateAt(after, midnightRad), toSun);
        }
    }

    private static long turnsFrom(double longitudeRad, double[] elements) {
        return (long) Math.floor((elements[Equinoctial.LONGITUDE] - longitudeRad) / (2 * Math.PI));
    }

    private void sound(State state, Vector3D toSun) {
        shadowDepthM = Math.max(shadowDepthM, Sun.shadowDepthM(state.positionM(), toSun));
    }

    private double epochAt(double pieceTime) {
        return startMjd2000 + (elapsedS + pieceTime * Equinoctial.TIME_UNIT_S) / Earth.DAY_S;
    }

    /** The motion while the engine stays on or off. Its time counts from that switch. */
    private final class Piece implements OrdinaryDifferentialEquation {
        private final double thrustN;
        private final double flowKgPerS;
        private final Vector3D direction;

        Piece(double thrustN, double flowKgPerS, Vector3D direction) {
            this.thrustN = thrustN;
            this.flowKgPerS = flowKgPerS;
            this.direction = direction;
        }

        @Override
        public int getDimension() {
            return DRAG + 1;
        }

        @Override
        public double[] computeDerivatives(double time, double[] now) {
            cancellation.throwIfRequestedAt(evaluations++);
            SinCos longitude = FastMath.sinCos(now[Equinoctial.LONGITUDE]);
            double mpsPerNewton = Equinoctial.TIME_UNIT_S / (massKg - flowKgPerS * time * Equinoctial.TIME_UNIT_S);
            double[] rates =
                    Equinoctial.rates(now, longitude, thrustN * mpsPerNewton / Equinoctial.SPEED_UNIT_MPS, direction);
            double altitudeM = Equinoctial.radiusM(now, longitude) - Earth.RADIUS_M;
            double density = forces.densityKgPerM3().applyAsDouble(altitudeM > 0 ? altitudeM : 0, epochAt(time));
            double pressurePa = density * Equinoctial.speedSquaredM2PerS2(now, longitude) / 2;
            rates[DRAG] = pressurePa * DRAG_COEFFICIENT * forces.dragAreaM2() * mpsPerNewton;
            return rates;
        }
    }
}
