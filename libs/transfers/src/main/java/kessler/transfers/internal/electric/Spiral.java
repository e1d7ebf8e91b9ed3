package kessler.transfers.internal.electric;

import java.util.Optional;
import java.util.OptionalDouble;
import kessler.orbits.Earth;
import kessler.scenario.Disposals.Goal;

/** A descent whose end has a free node and phase: to a circular orbit, or only to a low perigee. */
record Spiral(Thruster thruster, Goal goal) {
    /** Mean elements differ a little from one theory to another, so a perigee ends this far under its goal. */
    private static final double UNDER_PERIGEE_M = 2000;

    private static final double TOLERANCE_M = 1500;

    /** Thrust about the apogee fills no more of a revolution than this: nearer the perigee it does too little good. */
    private static final double MOST_APOGEE_SHARE = 0.4;

    /** The share of the time for which the apogee is far enough from the shadow. */
    private static final double LIT_APOGEE_SHARE = 0.7;

    /** The share of the steady thrust that an estimate counts on, and the days that it adds for the last trains. */
    private static final double USABLE_THRUST = 0.93;

    private static final double LAST_DAYS = 3.5;

    /** A spiral that cannot be done in its estimated time is given this many times as long, so many times over. */
    private static final double STRETCH = 1.04;

    private static final int MOST_STRETCHES = 24;
    private static final int MOST_PASSES = 4;
    private static final double LATER_PASS_DAYS = 1;

    /** The node is left free if steering it would add this share to the Δv. */
    private static final double DEAR_STEERING = 0.02;

    /** A descent may go as low as it likes. */
    private static final double NO_FLOOR_M = Earth.RADIUS_M / 2;

    record Estimate(double thrustMps, double days, NodalOrbit end) {}

    Estimate estimate(NodalOrbit from, double massKg) {
        double radiusM = Earth.RADIUS_M + goal.altitudeM();
        double share = thruster.steadyShare(massKg, (from.axisM() + radiusM) / 2);
        double apogeeShare = Math.min(share, MOST_APOGEE_SHARE);
        // What thrust about one apsis does to the eccentricity, against an impulse there.
        double aim = Edelbaum.planeEfficiency(2 * apogeeShare);
        double apogeeRate = apogeeShare * (thruster.firesInEclipse() ? 1 : LIT_APOGEE_SHARE);
        double speedMps = from.speedMps();
        double thrustMps;
        double thrustingMps;
        NodalOrbit end;
        if (goal.circular()) {
            end = from.withShape(radiusM, 0, 0);
            double roundingMps = speedMps * from.eccentricity() / (2 * aim);
            thrustMps = Math.max(Math.abs(end.speedMps() - speedMps), roundingMps);
            thrustingMps = Math.max(thrustMps / share, roundingMps / apogeeRate);
        } else {
            double dropM = Math.max(0, from.perigeeM() - radiusM + UNDER_PERIGEE_M);
            end = from.withPerigee(from.axisM() - dropM / (1 + aim), from.perigeeM() - dropM);
            thrustMps = end.speedMps() - speedMps;
            thrustingMps = thrustMps / apogeeRate;
        }
        double seconds = thrustingMps * massKg / (USABLE_THRUST * thruster.thrustN()) + LAST_DAYS * Earth.DAY_S;
        return new Estimate(thrustMps, seconds / Earth.DAY_S, end.reachedFrom(from, seconds));
    }

    /**
     * Flies the path down, in about so many days if that can be done. Says whether it got there.
     *
     * @param nodeRad where the node should end, if a leg is to start from there
     */
    boolean fly(ThrustPath path, double days, OptionalDouble nodeRad, LowWaits waits) {
        double radiusM = Earth.RADIUS_M + goal.altitudeM();
        for (int pass = 0; pass < MOST_PASSES && !isMet(path.craft().orbit()); pass++) {
            Craft craft = path.craft();
            NodalOrbit circle = craft.orbit().withShape(radiusM, 0, 0);
            Target target = goal.circular()
                    ? new Target.Match(circle, NodalOrbit.EY)
                    : new Target.Perigee(radiusM - UNDER_PERIGEE_M - TOLERANCE_M);
            Optional<ThrustPlan> plan = plan(
                    craft,
                    target,
                    pass == 0 ? days : estimate(craft.orbit(), craft.massKg()).days - LAST_DAYS + LATER_PASS_DAYS);
            if (plan.isEmpty()) {
                return false;
            }
            if (pass == 0 && goal.circular() && nodeRad.isPresent()) {
                target = towardsNode(plan.get(), target, circle.withAngles(nodeRad.getAsDouble(), 0));
            }
            if (!Guidance.follow(path, plan.get(), target, NO_FLOOR_M, waits) && !goal.circular()) {
                Guidance.lowerPerigee(thruster, path, radiusM - UNDER_PERIGEE_M, path.mjd2000() + days);
            }
        }
        return isMet(path.craft().orbit());
    }

    /** A spiral costs the same whether it is steep early or late, and the node ends degrees apart. */
    private static Target towardsNode(ThrustPlan plan, Target free, NodalOrbit end) {
        double freeMps = plan.dvMps();
        Target steered = new Target.NearNode(end.countedLike(plan.end()));
        if (plan.settle(steered) && plan.dvMps() < (1 + DEAR_STEERING) * freeMps) {
            return steered;
        }
        plan.settle(free);
        return free;
    }

    private Optional<ThrustPlan> plan(Craft craft, Target target, double days) {
        for (int stretches = 0; stretches <= MOST_STRETCHES; stretches++) {
            double endMjd2000 = craft.mjd2000() + days * Math.pow(STRETCH, stretches);
            ThrustPlan plan = new ThrustPlan(
                    thruster, ThrustPlan.USABLE_THRUST, craft, mjd2000 -> NO_FLOOR_M, endMjd2000, endMjd2000);
            if (plan.open(target)) {
                return Optional.of(plan);
            }
        }
        return Optional.empty();
    }

    private boolean isMet(NodalOrbit orbit) {
        double radiusM = Earth.RADIUS_M + goal.altitudeM();
        return goal.circular()
                ? Math.max(Math.abs(orbit.axisM() - radiusM), orbit.axisM() * orbit.eccentricity()) < TOLERANCE_M
                : orbit.perigeeM() <= radiusM - UNDER_PERIGEE_M;
    }
}
