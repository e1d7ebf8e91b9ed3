package kessler.transfers.internal.impulsive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import kessler.motion.J2Propagator;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.State;
import kessler.transfers.internal.impulsive.FlownLeg.Manoeuvre;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Turns burns planned in mean elements into a trajectory that flies under the full J2 equations.
 *
 * <p>This is defect correction: the miss comes from the true motion, and the Jacobian from the mean one. Each step is
 * the smallest that closes the gaps, with the large burns taking most of it, so the cost barely moves.
 */
final class LegClosure {
    private static final double CLOSED_M = 0.25;
    private static final double PROBE_MPS = 1e-4;
    private static final double LEAST_SPACING_S = 1;
    private static final int MAX_ROUNDS = 14;

    private final Rendezvous leg;

    private LegClosure(Rendezvous leg) {
        this.leg = leg;
    }

    /** The leg, or nothing if the correction does not converge. */
    static Optional<FlownLeg> close(Rendezvous leg, List<Impulse> planned) {
        try {
            return new LegClosure(leg).run(planned);
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    private Optional<FlownLeg> run(List<Impulse> planned) {
        List<Impulse> impulses = withBothEnds(planned);
        double turns = Math.rint(leg.turnsAhead(new MeanPath(leg, impulses).end()));
        Function<List<Impulse>, double[]> averaged = some -> leg.gapsMps(new MeanPath(leg, some).end(), turns);
        for (int round = 0; round < 5; round++) {
            impulses = corrected(impulses, averaged.apply(impulses), averaged);
            impulses = atTheirLongitudes(impulses);
        }
        impulses = impulses.stream().map(this::onRepresentableEpoch).toList();
        double ceilingMps = 2 * Impulse.totalMps(planned) + 100;
        State goal = leg.to.stateAt(leg.arrivalMjd2000);
        for (int round = 0; round < MAX_ROUNDS && isSound(impulses, ceilingMps); round++) {
            List<Manoeuvre> burns = flown(impulses);
            Manoeuvre last = burns.remove(burns.size() - 1);
            if (last.before().positionM().distance(goal.positionM()) < CLOSED_M) {
                Vector3D matchMps = goal.velocityMps().subtract(last.before().velocityMps());
                burns.add(new Manoeuvre(last.epochMjd2000(), last.before(), matchMps));
                return Optional.of(new FlownLeg(burns));
            }
            MeanOrbit end = MeanOrbit.of(leg.image(last.before().afterBurn(last.deltaVMps())));
            double[] gapsMps = leg.gapsMps(end, Math.rint(leg.turnsAhead(end)));
            impulses = corrected(impulses, gapsMps, some -> leg.gapsMps(endAtFixedTimes(some), turns));
        }
        return Optional.empty();
    }

    private List<Impulse> withBothEnds(List<Impulse> planned) {
        List<Impulse> impulses = new ArrayList<>(planned);
        if (impulses.isEmpty() || impulses.get(0).timeS() > 0) {
            impulses.add(0, new Impulse(0, leg.startLongitudeRad, 0, 0, 0));
        }
        if (impulses.get(impulses.size() - 1).timeS() < leg.durationS) {
            impulses.add(new Impulse(leg.durationS, leg.targetLongitudeRad, 0, 0, 0));
        }
        return impulses;
    }

    /** Moves each manoeuvre to the nearest time at which the spacecraft passes its longitude. */
    private List<Impulse> atTheirLongitudes(List<Impulse> impulses) {
        List<Impulse> moved = new ArrayList<>(impulses);
        for (int index = 1; index < moved.size() - 1; index++) {
            Impulse impulse = moved.get(index);
            MeanOrbit orbit = new MeanPath(leg, moved.subList(0, index)).at(impulse.timeS());
            double aheadRad = MeanOrbit.wrapRad(orbit.meanLongitudeRad(impulse.longitudeRad()) - orbit.longitudeRad());
            double timeS = impulse.timeS() + aheadRad / orbit.rates().longitudeRadPerS();
            double latestS = leg.durationS - LEAST_SPACING_S * (moved.size() - index);
            moved.set(index, impulse.at(Math.max(LEAST_SPACING_S * index, Math.min(latestS, timeS))));
        }
        moved.sort(Comparator.comparingDouble(Impulse::timeS));
        return moved;
    }

    /** A mission file holds epochs as doubles, so the leg must close at those very epochs. */
    private Impulse onRepresentableEpoch(Impulse impulse) {
        return impulse.at((epochMjd2000(impulse) - leg.departureMjd2000) * Earth.DAY_S);
    }

    private double epochMjd2000(Impulse impulse) {
        return impulse.timeS() >= leg.durationS
                ? leg.arrivalMjd2000
                : leg.departureMjd2000 + impulse.timeS() / Earth.DAY_S;
    }

    private boolean isSound(List<Impulse> impulses, double ceilingMps) {
        for (int index = 1; index < impulses.size(); index++) {
            if (!(epochMjd2000(impulses.get(index)) > epochMjd2000(impulses.get(index - 1)))) {
                return false;
            }
        }
        return Impulse.totalMps(impulses) < ceilingMps && new MeanPath(leg, impulses).lowestPericentreM() > 5e6;
    }

    private MeanOrbit endAtFixedTimes(List<Impulse> impulses) {
        MeanOrbit orbit = leg.start;
        double timeS = 0;
        for (Impulse impulse : impulses) {
            orbit = orbit.drifted(impulse.timeS() - timeS);
            timeS = impulse.timeS();
            State before = orbit.stateAt(orbit.trueLongitudeRad());
            orbit = orbit.changedBy(before, before.afterBurn(impulse.inertialMps(before)));
        }
        return orbit;
    }

    private List<Manoeuvre> flown(List<Impulse> impulses) {
        List<Manoeuvre> burns = new ArrayList<>();
        State state = leg.from.stateAt(leg.departureMjd2000);
        double epochMjd2000 = leg.departureMjd2000;
        for (Impulse impulse : impulses) {
            double nextMjd2000 = epochMjd2000(impulse);
            if (nextMjd2000 > epochMjd2000) {
                state = J2Propagator.propagate(state, (nextMjd2000 - epochMjd2000) * Earth.DAY_S);
            }
            epochMjd2000 = nextMjd2000;
            Vector3D burnMps = leg.image(impulse.inertialMps(leg.image(state)));
            burns.add(new Manoeuvre(epochMjd2000, state, burnMps));
            state = state.afterBurn(burnMps);
        }
        return burns;
    }

    /** One Newton step on these gaps, with the slopes of the given model. */
    private static List<Impulse> corrected(
            List<Impulse> impulses, double[] gapsMps, Function<List<Impulse>, double[]> model) {
        RealVector base = new ArrayRealVector(model.apply(impulses), false);
        RealMatrix slopes = MatrixUtils.createRealMatrix(Rendezvous.GAPS, 3 * impulses.size());
        double[] shares = new double[impulses.size()];
        for (int index = 0; index < impulses.size(); index++) {
            shares[index] = Math.sqrt(impulses.get(index).sizeMps() + 0.02);
            for (int axis = 0; axis < 3; axis++) {
                double[] probe = new double[3];
                probe[axis] = PROBE_MPS;
                List<Impulse> probed = new ArrayList<>(impulses);
                probed.set(index, impulses.get(index).plus(probe[0], probe[1], probe[2]));
                RealVector closed = base.subtract(new ArrayRealVector(model.apply(probed), false));
                slopes.setColumnVector(3 * index + axis, closed.mapMultiply(shares[index] / PROBE_MPS));
            }
        }
        double[] step = slopes.preMultiply(new LUDecomposition(slopes.multiplyTransposed(slopes))
                .getSolver()
                .solve(new ArrayRealVector(gapsMps))
                .toArray());
        List<Impulse> next = new ArrayList<>();
        for (int index = 0; index < impulses.size(); index++) {
            double share = shares[index];
            int at = 3 * index;
            next.add(impulses.get(index).plus(share * step[at], share * step[at + 1], share * step[at + 2]));
        }
        return next;
    }
}
