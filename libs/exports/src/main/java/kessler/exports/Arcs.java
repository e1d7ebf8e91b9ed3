package kessler.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import kessler.motion.J2Propagator;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.Segment;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.LutherIntegrator;

/** Cuts a coast or a train of pulses into arcs, on each of which the engine is off, or on in one direction. */
final class Arcs {
    private static final double STEP_S = 30;
    private static final double LEAST_PERIOD_S = 600;
    private static final int MOST_PULSES = 2;

    /** Epochs are doubles, so a shorter gap cannot be told from none. */
    private static final double LEAST_ARC_S = 1e-3;

    /** Its time is from the segment's start. A coast has no thrust and a zero direction. */
    record Arc(
            double startS,
            double endS,
            State state,
            double massKg,
            double towedKg,
            double thrustN,
            double flowKgPerS,
            Vector3D direction) {
        /** Flies on from a state that the arc has at one time, to another time. */
        State flown(State from, double fromS, double toS) {
            if (thrustN == 0) {
                return J2Propagator.propagate(from, toS - fromS);
            }
            Vector3D r = from.positionM();
            Vector3D v = from.velocityMps();
            double[] y = {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ()};
            int steps = (int) Math.ceil((toS - fromS) / STEP_S);
            LutherIntegrator integrator = new LutherIntegrator(STEP_S);
            for (int step = 0; step < steps; step++) {
                y = integrator.singleStep(
                        new Motion(this),
                        fromS + (toS - fromS) * step / steps,
                        y,
                        fromS + (toS - fromS) * (step + 1) / steps);
            }
            return stateOf(y);
        }

        State end() {
            return flown(state, startS, endS);
        }

        double massKgAt(double timeS) {
            return massKg - flowKgPerS * (timeS - startS);
        }
    }

    private record Motion(Arc arc) implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 6;
        }

        @Override
        public double[] computeDerivatives(double timeS, double[] y) {
            State state = stateOf(y);
            double squaredM2 = state.positionM().getNormSq();
            double pull = -Earth.MU_M3_PER_S2 / (squaredM2 * Math.sqrt(squaredM2));
            double bulge = 1.5 * Earth.J2 * Earth.RADIUS_M * Earth.RADIUS_M / squaredM2;
            double level = pull * (1 + bulge * (1 - 5 * y[2] * y[2] / squaredM2));
            Vector3D up = state.positionM().normalize();
            Vector3D normal = up.crossProduct(state.velocityMps()).normalize();
            Vector3D push = new Vector3D(
                            arc.direction().getX(),
                            up,
                            arc.direction().getY(),
                            normal.crossProduct(up),
                            arc.direction().getZ(),
                            normal)
                    .scalarMultiply(arc.thrustN() / (arc.massKgAt(timeS) + arc.towedKg()));
            return new double[] {
                y[3],
                y[4],
                y[5],
                level * y[0] + push.getX(),
                level * y[1] + push.getY(),
                (level + 2 * pull * bulge) * y[2] + push.getZ()
            };
        }
    }

    private Arcs() {}

    /** Whether the pulses follow one another inside the segment, and leave the servicer a mass. */
    static boolean fits(Segment.Thrust thrust, double spanS, Mission mission, Segment segment) {
        double freeS = 0;
        for (Segment.Pulse pulse : thrust.pulses()) {
            if (pulse.offsetS() < freeS - LEAST_ARC_S || pulse.durationS() <= 0) {
                return false;
            }
            freeS = pulse.offsetS() + pulse.durationS();
        }
        return thrust.pulses().size() <= MOST_PULSES
                && (thrust.count() == 1
                        || (thrust.count() > 1 && thrust.periodS() >= Math.max(LEAST_PERIOD_S, freeS - LEAST_ARC_S)))
                && (thrust.count() - 1) * thrust.periodS() + freeS <= spanS + LEAST_ARC_S
                && mission.thrustN() > 0
                && flowKgPerS(mission) > 0
                && flowKgPerS(mission) * thrust.burningS() < segment.massKg();
    }

    static List<Arc> of(Mission mission, Segment segment, double spanS) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the export was interrupted");
        }
        List<Arc> arcs = new ArrayList<>();
        if (segment.action() instanceof Segment.Thrust thrust) {
            for (int period = 0; period < thrust.count(); period++) {
                for (Segment.Pulse pulse : thrust.pulses()) {
                    double startS = period * thrust.periodS() + pulse.offsetS();
                    add(arcs, segment, startS, 0, 0, Vector3D.ZERO);
                    add(
                            arcs,
                            segment,
                            Math.min(spanS, startS + pulse.durationS()),
                            mission.thrustN(),
                            flowKgPerS(mission),
                            pulse.direction());
                }
            }
        }
        add(arcs, segment, spanS, 0, 0, Vector3D.ZERO);
        return arcs.isEmpty()
                ? List.of(new Arc(0, spanS, segment.state(), segment.massKg(), segment.towedKg(), 0, 0, Vector3D.ZERO))
                : arcs;
    }

    private static void add(
            List<Arc> arcs, Segment segment, double endS, double thrustN, double flowKgPerS, Vector3D direction) {
        Arc last = arcs.isEmpty()
                ? new Arc(0, 0, segment.state(), segment.massKg(), segment.towedKg(), 0, 0, Vector3D.ZERO)
                : arcs.get(arcs.size() - 1);
        if (endS - last.endS() >= LEAST_ARC_S) {
            arcs.add(new Arc(
                    last.endS(),
                    endS,
                    last.end(),
                    last.massKgAt(last.endS()),
                    segment.towedKg(),
                    thrustN,
                    flowKgPerS,
                    direction));
        }
    }

    private static double flowKgPerS(Mission mission) {
        return mission.thrustN() / (mission.ispS() * Earth.G0_MPS2);
    }

    private static State stateOf(double[] y) {
        return new State(new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]));
    }
}
