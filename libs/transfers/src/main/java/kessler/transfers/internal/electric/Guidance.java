package kessler.transfers.internal.electric;

import static kessler.transfers.internal.electric.NodalOrbit.AXIS;
import static kessler.transfers.internal.electric.NodalOrbit.EX;
import static kessler.transfers.internal.electric.NodalOrbit.EY;
import static kessler.transfers.internal.electric.NodalOrbit.INCLINATION;

import java.util.List;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import org.hipparchus.util.MathArrays;

/** Flies a path one train at a time, and chooses each train afresh from the true state. */
final class Guidance {
    /** A climb prefers its apogee in proportion to the eccentricity, and wholly from this one on. */
    private static final double ROUNDING_ECCENTRICITY = 0.001;

    /** It thrusts wherever that does at least half as much good as at the best place in daylight. */
    private static final double BEST_CLIMB_PRIMER = 2;

    private static final double CLIMB_BAND = 0.3;
    private static final int UP = 1;

    private Guidance() {}

    /**
     * Follows a plan until it is lost or has no room for another train. No train takes the perigee under the floor.
     *
     * @return false if it stopped sooner, before a wait that is not allowed or after too many feeble trains
     */
    static boolean follow(ThrustPath path, ThrustPlan plan, Target target, double floorM, LowWaits waits) {
        Craft craft = plan.start();
        while (true) {
            List<Arc> arcs = plan.nextTrain(target, floorM);
            if (!arcs.isEmpty()) {
                path.fire(arcs, plan.revolutions());
            } else if (waits.allow(craft, plan.idleUntilMjd2000())) {
                path.coastTo(plan.idleUntilMjd2000());
            } else {
                return false;
            }
            Craft flown = path.craft();
            if (!plan.hasRoomFor(flown) || plan.isLost()) {
                return true;
            }
            if (!arcs.isEmpty() && !waits.allowMore(plan.thruster(), craft, flown)) {
                return false;
            }
            craft = flown.countedFrom(craft);
            plan.moveTo(craft);
        }
    }

    /**
     * Climbs without a pause until the perigee is this far from the Earth's centre, or time is up.
     *
     * @param yaw the thrust that raises the inclination, per unit of that along the track
     */
    static void climb(Thruster thruster, ThrustPath path, double perigeeM, double yaw, double latestMjd2000) {
        movePerigee(thruster, path, perigeeM, UP, yaw, latestMjd2000);
    }

    /** The same downwards, wherever the apogee goes. */
    static void lowerPerigee(Thruster thruster, ThrustPath path, double perigeeM, double latestMjd2000) {
        movePerigee(thruster, path, perigeeM, -UP, 0, latestMjd2000);
    }

    private static void movePerigee(
            Thruster thruster, ThrustPath path, double perigeeM, int sense, double yaw, double latestMjd2000) {
        Revolution revolution = new Revolution();
        for (Craft craft = path.craft();
                sense * (perigeeM - craft.orbit().perigeeM()) > 0 && craft.mjd2000() < latestMjd2000;
                craft = path.craft()) {
            NodalOrbit orbit = craft.orbit();
            double periodS = orbit.periodS();
            double share = thruster.share(craft.massKg(), periodS);
            int revolutions = thruster.revolutionsPerTrain(craft.massKg(), periodS, share);
            double halfS = revolutions * periodS / 2;
            NodalOrbit middle = orbit.drifted(halfS);
            Daylight daylight = Daylight.of(thruster, middle, craft.mjd2000() + halfS / Earth.DAY_S, 2 * halfS);
            revolution.layOut(daylight, share);
            revolution.answer(MathArrays.scale(sense, climbPrices(middle, daylight, yaw)), CLIMB_BAND);
            double perRevolutionMps = thruster.thrustN() / craft.massKg() * periodS * revolution.effects[AXIS];
            // At the apogee, thrust raises the perigee twice as fast as the axis.
            double leftMps = orbit.speedMps() * (perigeeM - orbit.perigeeM()) / (4 * orbit.axisM());
            path.fire(PulseChoice.of(revolution), (int) Math.min(revolutions, Math.ceil(leftMps / perRevolutionMps)));
        }
    }

    private static double[] climbPrices(NodalOrbit orbit, Daylight daylight, double yaw) {
        double rounding = Math.min(1, orbit.eccentricity() / ROUNDING_ECCENTRICITY);
        double apogeeRad = Math.atan2(-orbit.ey(), -orbit.ex());
        double intoShadowRad = Math.abs(MeanOrbit.wrapRad(apogeeRad - daylight.centreRad())) - daylight.halfWidthRad();
        double scale = BEST_CLIMB_PRIMER / (1 + rounding * Math.cos(Math.max(0, intoShadowRad)));
        double[] prices = new double[NodalOrbit.EFFECTS];
        prices[AXIS] = scale;
        prices[EX] = scale * rounding * Math.cos(apogeeRad);
        prices[EY] = scale * rounding * Math.sin(apogeeRad);
        prices[INCLINATION] = scale * yaw;
        return prices;
    }
}
