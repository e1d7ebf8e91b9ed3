package kessler.transfers.internal.electric;

import java.util.Optional;
import java.util.OptionalDouble;
import kessler.motion.Atmosphere;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment.Phase;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Pilot;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.UnflyableException;

/** Flies with trains of pulses. They depend on the mass, so every flight is a new one. */
final class ElectricPilot implements Pilot {
    /** A flight that has burnt this share of the dry mass too is given up, before its acceleration loses all meaning. */
    private static final double MOST_OVERDRAFT = 0.5;

    /** The last descents aim to end this much sooner than estimated, in case one needs a second pass. */
    private static final double SPARE_DAYS = 2;

    private static final double LONGER_LAUNCH = 1.4;

    private static final int MOST_FLIGHTS = 5;
    private static final double RESERVE_SHARE = 0.01;

    /** By effort. */
    private static final double[] SPARE_SHARES = {0.08, 0.05, 0.035};

    private final Servicing servicing;
    private final Rules rules;
    private final ElectricEngine engine;
    private final Thruster thruster;
    private final DropOff dropOff;
    private final FlightPlan plan;
    private final int effort;

    ElectricPilot(Servicing servicing, ElectricEngine engine, FlightPlan plan, int effort) {
        this.servicing = servicing;
        this.engine = engine;
        this.plan = plan;
        this.effort = Math.max(0, Math.min(effort, SPARE_SHARES.length - 1));
        rules = servicing.rules();
        thruster = engine.thruster();
        dropOff = new DropOff(rules);
    }

    @Override
    public Sizing sizing() {
        return new Sizing(RESERVE_SHARE, SPARE_SHARES[effort], MOST_FLIGHTS);
    }

    /** A climb that the shadow leaves too eccentric is tried again from an earlier launch, if there is room for one. */
    @Override
    public Stretch launch(double massKg) throws UnflyableException {
        double arrivalMjd2000 = plan.arrivalMjd2000(0);
        Elements object = servicing.orbit(plan.debris(0)).meanAt(arrivalMjd2000);
        double days = arrivalMjd2000 - plan.startMjd2000();
        double mostDays = Math.min(arrivalMjd2000 - plan.earliestMjd2000(), rules.maxLegDays());
        double longerDays = Math.min(LONGER_LAUNCH * days, mostDays - Epochs.MARGIN_DAYS);
        ThrustPath path = climb(engine.launchOf(object, days), massKg)
                .or(() -> longerDays > days && dropOff.isOnOffer(arrivalMjd2000 - longerDays)
                        ? climb(engine.launchOf(object, longerDays), massKg)
                        : Optional.empty())
                .orElseThrow(() -> new UnflyableException(
                        MissionPart.APPROACH,
                        0,
                        "no climb was found from the launch orbit to debris "
                                + plan.debris(0).id()
                                + ". Choose another date, leave the launch's plane free, or raise thrust_n"));
        return flown(path, MissionPart.APPROACH, 0);
    }

    /** The route that pays least for drag is tried first, and then the one that may go right down to the floor. */
    @Override
    public Stretch transfer(Point start, Debris origin, boolean beside, int visit) throws UnflyableException {
        double arrivalMjd2000 = plan.arrivalMjd2000(visit);
        double floorM = servicing.floorM();
        ThrustPath path = path(Phase.TRANSFER, visit, start, Load.NONE);
        if (PerigeeLift.isNeeded(path.craft().elements(), floorM)) {
            Guidance.climb(thruster, path, floorM + ElectricLeg.CLIMB_CLEARANCE_M, 0, arrivalMjd2000);
        }
        Elements from = path.craft().elements();
        Elements to = servicing.orbit(plan.debris(visit)).meanAt(arrivalMjd2000);
        Optional<ThrustPath> leg = Optional.empty();
        if (path.mjd2000() < arrivalMjd2000) {
            Route route = engine.cheapestRoute(from, to, floorM).route();
            leg = legTo(visit, floorM).fly(path, route);
            if (leg.isEmpty() && route.floorM() > floorM) {
                leg = legTo(visit, floorM)
                        .fly(path, new RouteEstimate(thruster, start.massKg(), from, to).above(floorM));
            }
        }
        ThrustPath whole = leg.orElseThrow(() -> new UnflyableException(
                MissionPart.APPROACH,
                visit,
                "the thruster cannot take the servicer from debris " + origin.id() + " to "
                        + plan.debris(visit).id() + " between " + Epochs.toDate(start.mjd2000()) + " and "
                        + Epochs.toDate(arrivalMjd2000)
                        + ". Give the leg longer, choose dates at which the planes are closer, or raise thrust_n"));
        return flown(whole, MissionPart.APPROACH, visit);
    }

    /** It lasts as long as estimated, however light the servicer is, so that the next leg starts where it was planned. */
    @Override
    public Stretch descend(Point start, Phase phase, int visit, Goal goal, Load load) throws UnflyableException {
        boolean tows = phase == Phase.TOW;
        ThrustPath path = path(phase, visit, start, load);
        Spiral spiral = new Spiral(thruster, goal);
        double plannedKg = engine.heaviestKg()
                + (tows ? servicing.tow(plan.debris(visit)).orElseThrow().massKg() : 0);
        Spiral.Estimate planned = spiral.estimate(
                path.craft().orbit(), Math.max(plannedKg, path.craft().massKg()));
        LowWaits waits = tows ? new LowWaits(servicing.floorM()) : LowWaits.unlimited();
        boolean arrived = visit == plan.lastVisit()
                ? spiral.fly(path, planned.days() - SPARE_DAYS, OptionalDouble.empty(), waits)
                : spiral.fly(
                        path, planned.days(), OptionalDouble.of(planned.end().nodeRad()), waits);
        MissionPart part = tows ? MissionPart.STOP : MissionPart.DISPOSAL;
        if (!arrived) {
            throw new UnflyableException(
                    part,
                    visit,
                    "no descent was found from debris " + plan.debris(visit).id() + ". Raise thrust_n or duty_cycle");
        }
        if (tows && path.mjd2000() == start.mjd2000()) {
            // The object is low enough already, but it is still taken in tow.
            path.coastTo(start.mjd2000() + path.craft().orbit().periodS() / Earth.DAY_S);
        }
        return flown(path, part, visit);
    }

    @Override
    public Stretch handOver(Point start, int visit, double days) {
        ThrustPath path = path(Phase.HANDOVER, visit, start, Load.NONE);
        path.coastTo(start.mjd2000() + days);
        return path.flown();
    }

    private Optional<ThrustPath> climb(ElectricEngine.Launch launch, double massKg) {
        double launchMjd2000 = launch.dropOff().epochMjd2000();
        ElectricLeg climb = legTo(0, dropOff.floorM(servicing.floorM()));
        Route route = launch.climb().route();
        NodalOrbit placed = climb.placed(
                new Craft(launchMjd2000, NodalOrbit.of(launch.dropOff()), massKg),
                route,
                dropOff.nodeRad(launchMjd2000).isEmpty());
        return climb.fly(path(Phase.LAUNCH, 0, new Point(launchMjd2000, placed.state(), massKg), Load.NONE), route);
    }

    private ElectricLeg legTo(int visit, double floorM) {
        double arrivalMjd2000 = plan.arrivalMjd2000(visit);
        return new ElectricLeg(
                thruster, servicing.orbit(plan.debris(visit)).stateAt(arrivalMjd2000), arrivalMjd2000, floorM);
    }

    private ThrustPath path(Phase phase, int visit, Point start, Load load) {
        Atmosphere air = servicing.scenario().atmosphere();
        double dragAreaM2 = Atmosphere.DRAG_COEFFICIENT * (rules.get(RuleKey.DRAG_AREA_M2) + load.areaM2());
        PulsePropagator.DragForce drag = (radiusM, speedMps, mjd2000) ->
                air.densityKgPerM3(radiusM - Earth.RADIUS_M, mjd2000) * speedMps * speedMps / 2 * dragAreaM2;
        return new ThrustPath(thruster, drag, phase, plan.debris(visit).id(), start, load.massKg());
    }

    private Stretch flown(ThrustPath path, MissionPart part, int visit) throws UnflyableException {
        Stretch stretch = path.flown();
        if (!(stretch.end().massKg() > (1 - MOST_OVERDRAFT) * rules.dryMassKg())) {
            throw new UnflyableException(
                    part,
                    visit,
                    "the propellant runs out long before " + Epochs.toDate(path.mjd2000())
                            + ". Give the servicer more, or fewer debris");
        }
        return stretch;
    }
}
