package kessler.transfers.internal.electric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import kessler.motion.Atmosphere;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Goal;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.electric.ThrustPath.Point;
import kessler.transfers.model.UnflyableException;

/** Flies one plan forward, once, from a given mass to its disposal. */
final class ElectricFlight {
    /** A flight that has burnt this share of the dry mass too is given up, before its acceleration loses all meaning. */
    private static final double MOST_OVERDRAFT = 0.5;

    /** The last descents aim to end this much sooner than estimated, in case one needs a second pass. */
    private static final double SPARE_DAYS = 2;

    private static final double LONGER_LAUNCH = 1.4;

    private final Servicing servicing;
    private final Rules rules;
    private final ElectricEngine engine;
    private final Thruster thruster;
    private final FlightPlan plan;
    private final List<Segment> segments = new ArrayList<>();

    /** The leg that a failure counts against. */
    private int leg;

    ElectricFlight(Servicing servicing, ElectricEngine engine, FlightPlan plan) {
        this.servicing = servicing;
        this.engine = engine;
        this.plan = plan;
        rules = servicing.rules();
        thruster = engine.thruster();
    }

    Mission fly(int kits, double startKg) throws UnflyableException {
        List<FlightPlan.Stop> stops = plan.stops();
        FlightPlan.Stop first = stops.get(0);
        Point point = plan.servicer().isPresent()
                ? at(first.debris(), first.arrivalMjd2000(), startKg)
                : launch(first, startKg);
        for (int stop = 1; stop < stops.size(); stop++) {
            leg = stop - 1;
            point = transfer(remove(point, stops.get(leg).debris()), stops.get(stop));
        }
        Debris last = stops.get(stops.size() - 1).debris();
        point = remove(point, last);
        Optional<Goal> disposal = servicing.disposalGoal();
        if (disposal.isPresent()) {
            point = descend(point, Phase.DISPOSAL, last, disposal.get(), Load.NONE);
        }
        if (point.mjd2000() > plan.latestMjd2000()) {
            throw new UnflyableException(
                    leg,
                    "the last descent ends on " + Epochs.toDate(point.mjd2000()) + ", after the mission's last date, "
                            + Epochs.toDate(plan.latestMjd2000()) + ". Give it more time, or more thrust");
        }
        Segment before = segments.get(segments.size() - 1);
        segments.add(new Segment(
                before.phase(),
                last.id(),
                point.mjd2000(),
                point.state(),
                point.massKg(),
                before.towedKg(),
                0,
                new Segment.End(Kit.NONE)));
        return new Mission(Model.EARTH, plan.servicer(), kits, rules.ispS(), thruster.thrustN(), segments);
    }

    /** A climb that the shadow leaves too eccentric is tried again from an earlier launch, if there is room for one. */
    private Point launch(FlightPlan.Stop first, double massKg) throws UnflyableException {
        Elements object = servicing.orbit(first.debris()).meanAt(first.arrivalMjd2000());
        ElectricEngine.Launch launch = engine.cheapestLaunch(object, plan.earliestMjd2000());
        double days = first.arrivalMjd2000() - launch.dropOff().epochMjd2000();
        double mostDays = Math.min(first.arrivalMjd2000() - plan.earliestMjd2000(), rules.maxLegDays());
        double longerDays = Math.min(LONGER_LAUNCH * days, mostDays - Epochs.MARGIN_DAYS);
        return add(climb(first, launch, massKg)
                .or(() -> longerDays > days
                        ? climb(first, engine.launchOf(object, longerDays), massKg)
                        : Optional.empty())
                .orElseThrow(() -> new UnflyableException(
                        0,
                        "no climb was found from the launch orbit to debris "
                                + first.debris().id()
                                + ". Choose another date, leave the launch's plane free, or raise thrust_n")));
    }

    private Optional<ThrustPath> climb(FlightPlan.Stop first, ElectricEngine.Launch launch, double massKg) {
        double launchMjd2000 = launch.dropOff().epochMjd2000();
        boolean nodeIsFree = new DropOff(rules).nodeRad(launchMjd2000).isEmpty();
        ElectricLeg climb = legTo(first, new DropOff(rules).floorM(servicing.floorM()));
        Route route = launch.climb().route();
        NodalOrbit placed =
                climb.placed(new Craft(launchMjd2000, NodalOrbit.of(launch.dropOff()), massKg), route, nodeIsFree);
        ThrustPath start =
                path(Phase.LAUNCH, first.debris(), new Point(launchMjd2000, placed.state(), massKg), Load.NONE);
        return climb.fly(start, route);
    }

    /** The route that pays least for drag is tried first, and then the one that may go right down to the floor. */
    private Point transfer(Point start, FlightPlan.Stop next) throws UnflyableException {
        ThrustPath path = path(Phase.TRANSFER, next.debris(), start, Load.NONE);
        if (PerigeeLift.isNeeded(path.craft().elements(), servicing.floorM())) {
            Guidance.climb(
                    thruster, path, servicing.floorM() + ElectricLeg.CLIMB_CLEARANCE_M, 0, next.arrivalMjd2000());
        }
        Elements from = path.craft().elements();
        Elements to = servicing.orbit(next.debris()).meanAt(next.arrivalMjd2000());
        Optional<ThrustPath> flown = Optional.empty();
        if (path.mjd2000() < next.arrivalMjd2000()) {
            Route route = engine.cheapestRoute(from, to, servicing.floorM()).route();
            flown = legTo(next, servicing.floorM()).fly(path, route);
            if (flown.isEmpty() && route.floorM() > servicing.floorM()) {
                flown = legTo(next, servicing.floorM())
                        .fly(path, new RouteEstimate(thruster, start.massKg(), from, to).above(servicing.floorM()));
            }
        }
        return add(flown.orElseThrow(() -> new UnflyableException(
                leg,
                "the thruster cannot take the servicer from debris "
                        + plan.stops().get(leg).debris().id() + " to "
                        + next.debris().id() + " between " + Epochs.toDate(start.mjd2000()) + " and "
                        + Epochs.toDate(next.arrivalMjd2000())
                        + ". Give the leg longer, choose dates at which the planes are closer, or raise thrust_n")));
    }

    /** The stay, and any tow and hand-over. */
    private Point remove(Point arrival, Debris debris) throws UnflyableException {
        if (!servicing.removes(debris)) {
            return arrival;
        }
        double proximityMps = rules.get(RuleKey.PROXIMITY_DV_MPS);
        Point met = at(debris, arrival.mjd2000(), arrival.massKg());
        segments.add(new Segment(
                Phase.STAY,
                debris.id(),
                met.mjd2000(),
                met.state(),
                met.massKg(),
                0,
                proximityMps,
                new Segment.Stay(new Kit(servicing.kitKg(), 0))));
        Point left = at(
                debris,
                met.mjd2000() + servicing.stayDays(debris),
                thruster.massAfterKg(met.massKg(), proximityMps) - servicing.kitKg());
        Optional<Load> tow = servicing.tow(debris);
        if (tow.isEmpty()) {
            return left;
        }
        Point low = descend(left, Phase.TOW, debris, servicing.towGoal(), tow.get());
        ThrustPath handover = path(Phase.HANDOVER, debris, low, Load.NONE);
        handover.coastTo(low.mjd2000() + servicing.handoverDays());
        return add(handover);
    }

    /** It lasts as long as estimated, however light the servicer is, so that the next leg starts where it was planned. */
    private Point descend(Point start, Phase phase, Debris debris, Goal goal, Load load) throws UnflyableException {
        ThrustPath path = path(phase, debris, start, load);
        Spiral spiral = new Spiral(thruster, goal);
        double massKg = Math.max(engine.heaviestKg(), start.massKg()) + load.massKg();
        Spiral.Estimate planned = spiral.estimate(path.craft().orbit(), massKg);
        boolean endsMission =
                debris.equals(plan.stops().get(plan.stops().size() - 1).debris());
        LowWaits waits = phase == Phase.TOW ? new LowWaits(servicing.floorM()) : LowWaits.unlimited();
        boolean arrived = endsMission
                ? spiral.fly(path, planned.days() - SPARE_DAYS, OptionalDouble.empty(), waits)
                : spiral.fly(
                        path, planned.days(), OptionalDouble.of(planned.end().nodeRad()), waits);
        if (!arrived) {
            throw new UnflyableException(
                    leg, "no descent was found from debris " + debris.id() + ". Raise thrust_n or duty_cycle");
        }
        if (phase == Phase.TOW && path.mjd2000() == start.mjd2000()) {
            // The object is low enough already, but it is still taken in tow.
            path.coastTo(start.mjd2000() + path.craft().orbit().periodS() / Earth.DAY_S);
        }
        return add(path);
    }

    private ElectricLeg legTo(FlightPlan.Stop stop, double floorM) {
        return new ElectricLeg(
                thruster, servicing.orbit(stop.debris()).stateAt(stop.arrivalMjd2000()), stop.arrivalMjd2000(), floorM);
    }

    private Point at(Debris debris, double mjd2000, double massKg) {
        return new Point(mjd2000, servicing.orbit(debris).stateAt(mjd2000), massKg);
    }

    private ThrustPath path(Phase phase, Debris debris, Point start, Load load) {
        Atmosphere air = servicing.scenario().atmosphere();
        double dragAreaM2 = Atmosphere.DRAG_COEFFICIENT * (rules.get(RuleKey.DRAG_AREA_M2) + load.areaM2());
        PulsePropagator.DragForce drag = (radiusM, speedMps, mjd2000) ->
                air.densityKgPerM3(radiusM - Earth.RADIUS_M, mjd2000) * speedMps * speedMps / 2 * dragAreaM2;
        return new ThrustPath(thruster, drag, phase, debris.id(), start, load.massKg());
    }

    private Point add(ThrustPath path) throws UnflyableException {
        segments.addAll(path.segments());
        if (!(path.end().massKg() > (1 - MOST_OVERDRAFT) * rules.dryMassKg())) {
            throw new UnflyableException(
                    leg,
                    "the propellant runs out long before " + Epochs.toDate(path.mjd2000())
                            + ". Give the servicer more, or fewer debris");
        }
        return path.end();
    }
}
