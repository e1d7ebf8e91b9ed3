package kessler.transfers.internal.electric;

import java.util.Comparator;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Descent;
import kessler.orbits.Elements;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.Engine;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Pilot;
import kessler.transfers.internal.earth.RaisedFloors;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.model.MissionProfile.Passage;
import kessler.transfers.model.TransferModel;

/**
 * Low thrust, in trains of pulses. How long a manoeuvre takes depends on the mass, which the search does not know, so
 * estimates allow the time that the heaviest servicer needs. A lighter one flies the same dates.
 */
public final class ElectricEngine implements Engine {
    private static final double LACK_MPS_PER_DAY = 10;

    /** A raised floor stays this far under the object's perigee. */
    private static final double ROOM_M = 5e3;

    /** Gauss's rule of three points over a spiral: how far along each lies, and its weight. */
    private static final double[][] SPIRAL_POINTS = {{0.1127, 5 / 18.0}, {0.5, 8 / 18.0}, {0.8873, 5 / 18.0}};

    /** A route, and its Δv with drag. */
    record Priced(Route route, double deltaVMps) {}

    /** The cheapest launch found. */
    record Launch(Elements dropOff, Priced climb) {}

    private final Servicing servicing;
    private final Thruster thruster;
    private final Drag drag;
    private final DropOff dropOff;
    private final double heaviestKg;
    private final double typicalKg;

    public ElectricEngine(Servicing servicing) {
        this(servicing, Thruster.of(servicing.rules()));
    }

    ElectricEngine(Servicing servicing, Thruster thruster) {
        this(
                servicing,
                thruster,
                servicing.scenario().usualMasses().heaviestKg(),
                servicing.scenario().usualMasses().typicalKg());
    }

    /** @param typicalKg the mass at which drag is priced */
    ElectricEngine(Servicing servicing, Thruster thruster, double heaviestKg, double typicalKg) {
        this.servicing = servicing;
        this.thruster = thruster;
        this.heaviestKg = heaviestKg;
        this.typicalKg = typicalKg;
        drag = Drag.of(servicing.scenario());
        dropOff = new DropOff(servicing.rules());
    }

    Thruster thruster() {
        return thruster;
    }

    double heaviestKg() {
        return heaviestKg;
    }

    @Override
    public double transferMps(Elements from, Elements to) {
        if (!PerigeeLift.isNeeded(from, servicing.floorM())) {
            return cheapestRoute(from, to, servicing.floorM()).deltaVMps();
        }
        Descent lift = priced(
                from, PerigeeLift.estimate(thruster, NodalOrbit.of(from), heaviestKg, servicing.floorM()), Load.NONE);
        double lateDays = lift.end().epochMjd2000() + 1 - to.epochMjd2000();
        return lift.deltaVMps()
                + (lateDays > 0
                        ? TransferModel.HOPELESS_MPS + LACK_MPS_PER_DAY * lateDays
                        : cheapestRoute(lift.end(), to, servicing.floorM()).deltaVMps());
    }

    @Override
    public Passage launch(Elements to, double earliestMjd2000) {
        return cheapestLaunch(to, earliestMjd2000)
                .map(launch -> {
                    double days = to.epochMjd2000() - launch.dropOff().epochMjd2000();
                    double lateDays = days - servicing.rules().maxLegDays();
                    return new Passage(
                            lateDays > 0
                                    ? TransferModel.HOPELESS_MPS + LACK_MPS_PER_DAY * lateDays
                                    : launch.climb().deltaVMps(),
                            days);
                })
                .orElse(Passage.IMPOSSIBLE);
    }

    @Override
    public Descent descent(Elements from, Goal goal, Load load) {
        return priced(from, new Spiral(thruster, goal).estimate(NodalOrbit.of(from), heaviestKg + load.massKg()), load);
    }

    private Descent priced(Elements from, Spiral.Estimate spiral, Load load) {
        Elements end = spiral.end().elements(from.epochMjd2000() + spiral.days());
        double dragNs =
                spiralDragNs(from, end.semiMajorAxisM(), end.eccentricity(), from.epochMjd2000(), spiral.days(), load);
        return new Descent(spiral.thrustMps() + dragNs / (typicalKg + load.massKg()), end);
    }

    @Override
    public Optional<String> whyUnreachable(Debris debris) {
        return new ThrustCheck(servicing, this).whyUnreachable(debris);
    }

    @Override
    public Optional<String> whyGrounded() {
        return new ThrustCheck(servicing, this).whyGrounded();
    }

    @Override
    public Pilot pilot(FlightPlan plan, int effort) {
        return new ElectricPilot(servicing, this, plan, effort);
    }

    /** Where the node's local time is fixed, the servicer drifts to the object's plane for as long as pays. */
    Optional<Launch> cheapestLaunch(Elements to, double earliestMjd2000) {
        return dropOff.lengthsDays(quickestLaunchDays(to), to.epochMjd2000(), earliestMjd2000)
                .mapToObj(days -> launchOf(to, days))
                .min(Comparator.comparingDouble(launch -> launch.climb().deltaVMps()));
    }

    double quickestLaunchDays(Elements to) {
        return new RouteEstimate(thruster, heaviestKg, dropOff.towards(to, to.epochMjd2000()), to).directDays();
    }

    Launch launchOf(Elements to, double days) {
        double floorM = dropOff.floorM(servicing.floorM());
        Elements start = dropOff.towards(to, to.epochMjd2000() - days);
        return new Launch(
                start,
                dropOff.nodeRad(start.epochMjd2000()).isPresent()
                        ? cheapestRoute(start, to, floorM)
                        : priced(new RouteEstimate(thruster, heaviestKg, start, to).direct(floorM), start, to));
    }

    Priced cheapestRoute(Elements from, Elements to, double floorM) {
        RouteEstimate estimate = new RouteEstimate(thruster, heaviestKg, from, to);
        Priced best = priced(estimate.above(floorM), from, to);
        double ceilingM = to.semiMajorAxisM() * (1 - to.eccentricity()) - ROOM_M;
        for (int step = 1; step < RaisedFloors.COUNT; step++) {
            double raisedM = RaisedFloors.heightM(step);
            Route route = best.route();
            if (route.lackDays() > 0
                    || best.deltaVMps() - route.thrustMps() < RaisedFloors.SMALL_DRAG_MPS
                    || floorM + raisedM > ceilingM) {
                break;
            }
            if (floorM + raisedM > route.driftAxisM() * (1 - Math.min(from.eccentricity(), to.eccentricity()))) {
                Priced higher = priced(estimate.above(floorM + raisedM), from, to);
                if (higher.deltaVMps() >= best.deltaVMps()) {
                    break;
                }
                best = higher;
            }
        }
        return best;
    }

    private Priced priced(Route route, Elements from, Elements to) {
        if (route.lackDays() > 0) {
            return new Priced(route, TransferModel.HOPELESS_MPS + LACK_MPS_PER_DAY * route.lackDays());
        }
        double axisM = route.driftAxisM();
        double eccentricity =
                Math.min((from.eccentricity() + to.eccentricity()) / 2, Math.max(0, 1 - route.floorM() / axisM));
        double coastMjd2000 = from.epochMjd2000() + route.firstArcDays();
        double lastMjd2000 = to.epochMjd2000() - route.lastArcDays();
        double dragNs = spiralDragNs(from, axisM, eccentricity, from.epochMjd2000(), route.firstArcDays(), Load.NONE)
                + drag.roughImpulseNs(
                        axisM, eccentricity, to.inclinationRad(), coastMjd2000, lastMjd2000 - coastMjd2000, Load.NONE)
                + spiralDragNs(to, axisM, eccentricity, lastMjd2000, route.lastArcDays(), Load.NONE);
        return new Priced(route, route.thrustMps() + dragNs / typicalKg);
    }

    /** Between one orbit and another of this size and shape, in either direction. */
    private double spiralDragNs(
            Elements one, double axisM, double eccentricity, double startMjd2000, double days, Load load) {
        double sumNs = 0;
        for (double[] point : SPIRAL_POINTS) {
            sumNs += point[1]
                    * drag.roughImpulseNs(
                            one.semiMajorAxisM() + point[0] * (axisM - one.semiMajorAxisM()),
                            one.eccentricity() + point[0] * (eccentricity - one.eccentricity()),
                            one.inclinationRad(),
                            startMjd2000,
                            days,
                            load);
        }
        return sumNs;
    }
}
