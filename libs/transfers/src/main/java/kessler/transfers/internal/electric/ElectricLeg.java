package kessler.transfers.internal.electric;

import static kessler.motion.MeanOrbit.TURN_RAD;
import static kessler.motion.MeanOrbit.wrapRad;
import static kessler.transfers.internal.electric.NodalOrbit.INCLINATION;
import static kessler.transfers.internal.electric.NodalOrbit.LATITUDE;
import static kessler.transfers.internal.electric.NodalOrbit.NODE;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import kessler.orbits.State;

/** Flies to an object's state at a given epoch: plans the thrust, follows the plan, and closes the last days. */
final class ElectricLeg {
    /** No train may take the perigee nearer the floor than this. The plan aims higher, and a climb higher still. */
    private static final double TRAIN_CLEARANCE_M = 300;

    private static final double PLAN_CLEARANCE_M = 2000;
    static final double CLIMB_CLEARANCE_M = 3000;

    /** The other count of revolutions is tried if the nearest adds more than this share to the Δv. */
    private static final double DEAR_PHASING = 0.01;

    /** A floor that is raised against drag is no rule, so the plan may take this many first arcs to rise to it. */
    private static final double RISING_ARCS = 1.5;

    private static final int PLACING_ROUNDS = 3;

    /** A leg that does not close is flown again with more thrust in reserve, and a longer closure. */
    private static final List<Caution> ATTEMPTS = List.of(
            new Caution(ThrustPlan.USABLE_THRUST, 1), new Caution(0.8, 3), new Caution(0.65, 5), new Caution(0.9, 6));

    private record Caution(double usableThrust, double closures) {}

    private final Thruster thruster;
    private final State object;
    private final double arrivalMjd2000;
    private final double floorM;

    /** @param floorM the least distance of the mean perigee from the Earth's centre that the rules allow */
    ElectricLeg(Thruster thruster, State object, double arrivalMjd2000, double floorM) {
        this.floorM = floorM;
        this.thruster = thruster;
        this.object = object;
        this.arrivalMjd2000 = arrivalMjd2000;
    }

    /**
     * The path continued to the object, if it can be. One that starts under the floor first climbs to it.
     *
     * @param route an estimate of the leg, which says which way round the node goes and how low the drift orbit should be
     */
    Optional<ThrustPath> fly(ThrustPath start, Route route) {
        NodalOrbit first = start.craft().orbit();
        ThrustPath risen = start.fork();
        if (first.perigeeM() < floorM) {
            Guidance.climb(thruster, risen, floorM + CLIMB_CLEARANCE_M, route.yaw(), arrivalMjd2000);
        }
        Craft craft = risen.craft().countedFrom(start.craft());
        NodalOrbit aim = aim(first, route);
        for (Caution caution : ATTEMPTS) {
            Optional<ThrustPlan> plan = plan(craft, aim, route, caution);
            Optional<Target> target = plan.filter(found -> found.open(new Target.Match(aim, NODE)))
                    .flatMap(found -> phased(found, aim));
            if (target.isEmpty() && caution.closures == 1) {
                break;
            }
            if (target.isPresent()) {
                ThrustPath path = risen.fork();
                Guidance.follow(
                        path, plan.orElseThrow(), target.get(), floorM + TRAIN_CLEARANCE_M, LowWaits.unlimited());
                Optional<ThrustPath> closed = plan.orElseThrow().isLost()
                        ? Optional.empty()
                        : Closure.close(thruster, path, object, arrivalMjd2000);
                if (closed.isPresent()) {
                    return closed;
                }
            }
        }
        return Optional.empty();
    }

    /** The Δv of the plan from which a flight would start, if there is one. */
    Optional<Double> plannedMps(Craft craft, Route route) {
        NodalOrbit aim = aim(craft.orbit(), route);
        return plan(craft, aim, route, ATTEMPTS.get(0))
                .filter(plan -> plan.open(new Target.Match(aim, NODE))
                        && phased(plan, aim).isPresent())
                .map(ThrustPlan::dvMps);
    }

    /** The craft's orbit, turned to where the cheapest way to the object starts: in phase, and in node if that is free. */
    NodalOrbit placed(Craft craft, Route route, boolean nodeIsFree) {
        NodalOrbit aim = aim(craft.orbit(), route);
        NodalOrbit orbit = craft.orbit();
        for (int round = 0; round < PLACING_ROUNDS; round++) {
            Optional<ThrustPlan> plan =
                    plan(new Craft(craft.mjd2000(), orbit, craft.massKg()), aim, route, ATTEMPTS.get(0));
            if (plan.isPresent()) {
                plan.get().open(new Target.Match(aim, nodeIsFree ? INCLINATION : NODE));
                NodalOrbit end = plan.get().end();
                orbit = orbit.withAngles(
                        orbit.nodeRad() + (nodeIsFree ? aim.nodeRad() - end.nodeRad() : 0),
                        wrapRad(orbit.latitudeRad() + aim.latitudeRad() - end.latitudeRad()));
            }
        }
        return orbit;
    }

    private NodalOrbit aim(NodalOrbit start, Route route) {
        return NodalOrbit.of(object).countedLike(start.withAngles(start.nodeRad() + route.nodeTurnRad(), 0));
    }

    private Optional<ThrustPlan> plan(Craft craft, NodalOrbit aim, Route route, Caution caution) {
        double closingMjd2000 = arrivalMjd2000
                - caution.closures
                        * Closure.days(thruster, craft.massKg(), craft.orbit().periodS());
        double lateM = Math.min(route.floorM() + PLAN_CLEARANCE_M, aim.perigeeM() - TRAIN_CLEARANCE_M);
        double earlyM = Math.min(lateM, craft.orbit().perigeeM() - TRAIN_CLEARANCE_M);
        double risingDays = 1 + RISING_ARCS * route.firstArcDays();
        DoubleUnaryOperator risingM =
                mjd2000 -> earlyM + (lateM - earlyM) * Math.min(1, (mjd2000 - craft.mjd2000()) / risingDays);
        return ThrustPlan.fits(craft, closingMjd2000)
                ? Optional.of(
                        new ThrustPlan(thruster, caution.usableThrust, craft, risingM, closingMjd2000, arrivalMjd2000))
                : Optional.empty();
    }

    /** Chooses the count of revolutions, of the two either side of a plan that left the phase free. */
    private static Optional<Target> phased(ThrustPlan plan, NodalOrbit aim) {
        double freeMps = plan.dvMps();
        double freeRad = plan.end().latitudeRad();
        double gapRad = wrapRad(aim.latitudeRad() - freeRad);
        Target nearer = new Target.Match(aim.withAngles(aim.nodeRad(), freeRad + gapRad), LATITUDE);
        double nearerMps = plan.settle(nearer) ? plan.dvMps() : Double.POSITIVE_INFINITY;
        if (nearerMps <= (1 + DEAR_PHASING) * freeMps) {
            return Optional.of(nearer);
        }
        double otherRad = freeRad + gapRad - Math.copySign(TURN_RAD, gapRad);
        Target further = new Target.Match(aim.withAngles(aim.nodeRad(), otherRad), LATITUDE);
        if (plan.settle(further) && plan.dvMps() < nearerMps) {
            return Optional.of(further);
        }
        return Double.isFinite(nearerMps) && plan.settle(nearer) ? Optional.of(nearer) : Optional.empty();
    }
}
