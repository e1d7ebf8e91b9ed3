package kessler.transfers.internal.electric;

import static kessler.motion.MeanOrbit.TURN_RAD;
import static kessler.transfers.internal.electric.NodalOrbit.EFFECTS;
import static kessler.transfers.internal.electric.NodalOrbit.ELEMENTS;
import static kessler.transfers.internal.electric.NodalOrbit.LATITUDE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The last days of a rendezvous. A few short trains have their pulses at fixed places, and Newton's method chooses their
 * lengths and directions: the miss comes from the true motion, and the slopes from the mean one.
 */
final class Closure {
    private static final double TOLERANCE_M = 0.1;
    private static final double TOLERANCE_MPS = 1e-4;
    private static final int MOST_ROUNDS = 25;

    private static final double LEAST_DAYS = 1.5;

    /** The closure lasts long enough to give this Δv. */
    private static final double CAPACITY_MPS = 1;

    private static final int LEAST_TRAINS = 4;
    private static final double WIDEST_RAD = Math.toRadians(50);

    /** Pulses lie this far from noon and a third of it on the other side, by turns: on two axes at right angles. */
    private static final double FURTHEST_RAD = Math.toRadians(135);

    /** How far the closure's own thrust may put the craft out of step with the shadow. */
    private static final double CLEARANCE_RAD = 0.1;

    private final ThrustPath start;
    private final State object;
    private final double arrivalMjd2000;
    private final NodalOrbit orbit;
    private final double periodS;
    private final double accelerationMps2;
    private final double widestRad;
    private final List<Slot> slots = new ArrayList<>();

    /** A train's place. It starts at midnight, so that no pulse can reach past either end of its period. */
    private record Slot(double mjd2000, int revolutions, double midnightRad, List<Double> centresRad) {}

    private Closure(Thruster thruster, ThrustPath start, State object, double arrivalMjd2000) {
        this.start = start;
        this.object = object;
        this.arrivalMjd2000 = arrivalMjd2000;
        Craft craft = start.craft();
        orbit = craft.orbit();
        periodS = orbit.periodS();
        accelerationMps2 = thruster.thrustN() / craft.massKg();
        widestRad = widestRad(thruster, craft.massKg(), periodS);
        layOut(thruster);
    }

    /** How long before the arrival the closure should begin. */
    static double days(Thruster thruster, double massKg, double periodS) {
        double share = 2 * widestRad(thruster, massKg, periodS) / TURN_RAD;
        return Math.max(LEAST_DAYS, CAPACITY_MPS * massKg / (thruster.thrustN() * share * Earth.DAY_S));
    }

    /** The path continued to this state, unless the pulses that it takes are longer than they may be. */
    static Optional<ThrustPath> close(Thruster thruster, ThrustPath start, State object, double arrivalMjd2000) {
        return new Closure(thruster, start, object, arrivalMjd2000).solve();
    }

    private static double widestRad(Thruster thruster, double massKg, double periodS) {
        return Math.min(WIDEST_RAD, Math.PI * thruster.share(massKg, periodS));
    }

    private void layOut(Thruster thruster) {
        double seconds = (arrivalMjd2000 - start.mjd2000()) * Earth.DAY_S;
        int trains = Math.max(LEAST_TRAINS, (int) Math.ceil(seconds / Earth.DAY_S));
        double fromS = 0;
        for (int train = 0; train < trains; train++) {
            double untilS = seconds * (train + 1) / trains;
            double middleS = (fromS + untilS) / 2;
            Daylight daylight = Daylight.of(
                    thruster, orbit.drifted(middleS), start.mjd2000() + middleS / Earth.DAY_S, untilS - fromS);
            double midnightRad = daylight.centreRad() + Math.PI;
            double waitRad = MeanOrbit.wrapRad(
                            daylight.centreRad() - orbit.drifted(fromS).latitudeRad())
                    + Math.PI;
            double startS = fromS + waitRad / TURN_RAD * periodS;
            int revolutions = (int) ((untilS - startS) / periodS);
            double farRad = (train % 2 == 0 ? 1 : -1)
                    * Math.min(FURTHEST_RAD, daylight.halfWidthRad() - CLEARANCE_RAD - widestRad / 2);
            slots.add(new Slot(
                    start.mjd2000() + startS / Earth.DAY_S,
                    revolutions,
                    midnightRad,
                    List.of(daylight.centreRad() + farRad, daylight.centreRad() - farRad / 3)));
            fromS = startS + revolutions * periodS + 1;
        }
    }

    private Optional<ThrustPath> solve() {
        double seconds = (arrivalMjd2000 - start.mjd2000()) * Earth.DAY_S;
        NodalOrbit natural = orbit.drifted(seconds);
        NodalOrbit aim = NodalOrbit.of(object).countedLike(natural);
        Target target = new Target.Match(aim, LATITUDE);
        RealMatrix slopes = slopes(target.conditions(natural, seconds));
        DecompositionSolver leastThrust = new SingularValueDecomposition(slopes).getSolver();
        RealVector thrustRad = new ArrayRealVector(slopes.getColumnDimension());
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Arc> arcs = arcs(thrustRad);
            if (!arcs.stream().allMatch(arc -> arc.widthRad() <= widestRad)) {
                break;
            }
            ThrustPath path = flown(arcs);
            State end = path.flown().end().state();
            if (end.positionM().distance(object.positionM()) < TOLERANCE_M
                    && end.velocityMps().distance(object.velocityMps()) < TOLERANCE_MPS) {
                return Optional.of(path);
            }
            double[] missMps = target.missMps(NodalOrbit.of(end).countedLike(aim), seconds);
            thrustRad = thrustRad.add(leastThrust.solve(new ArrayRealVector(missMps, false)));
        }
        return Optional.empty();
    }

    /** The slope of each condition by each part of each pulse's thrust. */
    private RealMatrix slopes(double[][] conditions) {
        List<double[]> columns = new ArrayList<>();
        for (Slot slot : slots) {
            for (double centreRad : slot.centresRad) {
                double turns = (slot.revolutions - 1) / 2.0 + (centreRad - slot.midnightRad) / TURN_RAD + 1;
                Leverage leverage = new Leverage();
                leverage.goBack(orbit, (arrivalMjd2000 - slot.mjd2000) * Earth.DAY_S - turns * periodS);
                double[][] byEffect = new double[ELEMENTS][EFFECTS];
                leverage.slopes(orbit, conditions, byEffect);
                for (Vector3D axis : List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K)) {
                    double[] effectsMps = Arc.impulseEffects(
                            centreRad, axis.scalarMultiply(accelerationMps2 * periodS * slot.revolutions / TURN_RAD));
                    columns.add(MatrixUtils.createRealMatrix(byEffect).operate(effectsMps));
                }
            }
        }
        return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
    }

    private List<Arc> arcs(RealVector thrustRad) {
        List<Arc> arcs = new ArrayList<>();
        for (Slot slot : slots) {
            for (double centreRad : slot.centresRad) {
                arcs.add(new Arc(
                        centreRad,
                        new Vector3D(thrustRad.getSubVector(3 * arcs.size(), 3).toArray())));
            }
        }
        return arcs;
    }

    private ThrustPath flown(List<Arc> arcs) {
        ThrustPath path = start.fork();
        for (int train = 0; train < slots.size(); train++) {
            Slot slot = slots.get(train);
            List<Arc> pair = arcs.subList(2 * train, 2 * train + 2).stream()
                    .filter(arc -> arc.widthRad() > 0)
                    .toList();
            if (!pair.isEmpty()) {
                path.coastTo(slot.mjd2000);
                path.fire(ThrustPath.train(pair, slot.midnightRad, periodS, slot.revolutions));
            }
        }
        path.coastTo(arrivalMjd2000);
        return path;
    }
}
