package kessler.transfers.internal.chemical;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import kessler.motion.MeanElements;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.State;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.Engine;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Changes of height by along-track burns at the apsides, where the node and the phase at the end are free. */
final class Hohmann {
    /** Mean perigees differ from one theory to another, so a goal is passed by this much, and more on an ellipse. */
    private static final double PERIGEE_MARGIN_M = 1_500;

    /** An orbit that is raised to the floor clears it by this much, which leaves the leg room to start. */
    private static final double FLOOR_CLEARANCE_M = 4_000;

    /** No perigee under the first of these is flown through. It is raised to about the second. */
    private static final double DIVE_M = Earth.RADIUS_M + 190_000;

    private static final double PULL_UP_M = Earth.RADIUS_M + 210_000;

    private static final double CLOSE_M = 1;
    private static final int MOST_ROUNDS = 10;

    private Hohmann() {}

    /** The goal that lifts an orbit above the floor, if it lies under it. */
    static Optional<Goal> liftFor(Elements from, double floorM) {
        double errorM = MeanElements.heightErrorM(from.eccentricity());
        double radiusM = floorM + FLOOR_CLEARANCE_M + errorM;
        return apsisM(from, -1) > floorM + FLOOR_CLEARANCE_M / 2 + errorM
                ? Optional.empty()
                : Optional.of(new Goal(radiusM - Earth.RADIUS_M, apsisM(from, 1) < radiusM));
    }

    static Engine.Descent aboveFloor(Elements from, double floorM) {
        return liftFor(from, floorM)
                .map(goal -> estimate(from, radiusM(goal, 0), goal.circular()))
                .orElse(new Engine.Descent(0, from));
    }

    static Engine.Descent estimate(Elements from, Goal goal) {
        return isMet(from, goal)
                ? new Engine.Descent(0, from)
                : estimate(from, radiusM(goal, marginM(from, goal)), goal.circular());
    }

    private static Engine.Descent estimate(Elements from, double radiusM, boolean circular) {
        double apogeeM = apsisM(from, 1);
        double axisM = (apogeeM + radiusM) / 2;
        double mps = Math.abs(speedMps(apogeeM, from.semiMajorAxisM()) - speedMps(apogeeM, axisM))
                + (circular ? Math.abs(speedMps(radiusM, axisM) - speedMps(radiusM, radiusM)) : 0);
        return new Engine.Descent(
                mps,
                new Elements(
                        from.epochMjd2000(),
                        circular ? radiusM : axisM,
                        circular ? 0 : Math.abs(apogeeM - radiusM) / (2 * axisM),
                        from.inclinationRad(),
                        from.nodeRad(),
                        from.pericentreArgumentRad(),
                        from.meanAnomalyRad()));
    }

    /** What it takes to leave a dive, if this is one. */
    static Engine.Descent pulledUp(Elements from) {
        return dives(from) ? estimate(from, PULL_UP_M, false) : new Engine.Descent(0, from);
    }

    /** A dive is left at once, while the servicer is still near its apogee. */
    private static void pullUp(FlightPath path) {
        if (dives(path.mean())) {
            burnTo(path, mean -> (PULL_UP_M - apsisM(mean, -1)) / 2);
        }
    }

    private static boolean dives(Elements orbit) {
        return apsisM(orbit, -1) < DIVE_M;
    }

    static void descend(FlightPath path, Goal goal) {
        pullUp(path);
        if (isMet(path.mean(), goal)) {
            path.coastUntil(path.epochMjd2000() + Epochs.MARGIN_DAYS);
        } else {
            fly(path, radiusM(goal, marginM(path.mean(), goal)), goal.circular());
        }
    }

    static void lift(FlightPath path, double floorM) {
        pullUp(path);
        liftFor(path.mean(), floorM).ifPresent(goal -> fly(path, radiusM(goal, 0), goal.circular()));
    }

    private static void fly(FlightPath path, double radiusM, boolean circular) {
        coastTo(path, Math.PI);
        double apogeeM = apsisM(path.mean(), 1);
        burnTo(
                path,
                circular
                        ? mean -> (apogeeM + radiusM) / 2 - mean.semiMajorAxisM()
                        : mean -> (radiusM - apsisM(mean, -1)) / 2);
        if (circular) {
            coastTo(path, radiusM < apogeeM ? 0 : Math.PI);
            burnTo(path, mean -> radiusM - mean.semiMajorAxisM());
        }
    }

    private static void coastTo(FlightPath path, double anomalyRad) {
        Elements mean = path.mean();
        double aheadRad = MeanOrbit.wrapRad(anomalyRad - mean.meanAnomalyRad() - Math.PI) + Math.PI;
        path.coastUntil(path.epochMjd2000() + Epochs.MARGIN_DAYS + aheadRad / mean.meanMotionRadPerS() / Earth.DAY_S);
    }

    /** Newton's method on a burn along the velocity, until the mean semi-major axis lacks nothing. */
    private static void burnTo(FlightPath path, ToDoubleFunction<Elements> axisLackM) {
        State state = path.state();
        Vector3D along = state.velocityMps().normalize();
        double mps = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            State after = state.afterBurn(along.scalarMultiply(mps));
            Elements reached = MeanElements.of(after, 0);
            double reachedM = reached.semiMajorAxisM();
            double lackM = axisLackM.applyAsDouble(reached);
            if (Math.abs(lackM) < CLOSE_M) {
                break;
            }
            mps += lackM
                    * Earth.MU_M3_PER_S2
                    / (2 * reachedM * reachedM * after.velocityMps().getNorm());
        }
        path.burn(along.scalarMultiply(mps));
    }

    private static boolean isMet(Elements mean, Goal goal) {
        return !goal.circular() && apsisM(mean, -1) <= radiusM(goal, marginM(mean, goal) - PERIGEE_MARGIN_M / 2);
    }

    private static double marginM(Elements from, Goal goal) {
        double apogeeM = apsisM(from, 1);
        double perigeeM = Math.min(apsisM(from, -1), radiusM(goal, 0));
        return PERIGEE_MARGIN_M + MeanElements.heightErrorM((apogeeM - perigeeM) / (apogeeM + perigeeM));
    }

    private static double radiusM(Goal goal, double marginM) {
        return Earth.RADIUS_M + goal.altitudeM() - (goal.circular() ? 0 : marginM);
    }

    private static double apsisM(Elements mean, int side) {
        return mean.semiMajorAxisM() * (1 + side * mean.eccentricity());
    }

    private static double speedMps(double radiusM, double axisM) {
        return Math.sqrt(Earth.MU_M3_PER_S2 * (2 / radiusM - 1 / axisM));
    }
}
