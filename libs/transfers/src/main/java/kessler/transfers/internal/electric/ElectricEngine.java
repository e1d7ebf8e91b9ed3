package kessler.transfers.internal.electric;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.Engine;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Goal;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.RaisedFloors;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.model.MissionProfile.Passage;
import kessler.transfers.model.UnflyableException;

/**
 * Low thrust, in trains of pulses. How long a manoeuvre takes depends on the mass, which the search does not know, so
 * estimates allow the time that the heaviest servicer needs. A lighter one flies the same dates.
 */
public final class ElectricEngine implements Engine {
    private static final double LACK_MPS_PER_DAY = 10;

    /** A raised floor stays this far under the object's perigee. */
    private static final double ROOM_M = 5e3;

    /** The kits that estimates allow for where the rules set no limit. */
    private static final int USUAL_KITS = 6;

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
        this(servicing, thruster, heaviestKg(servicing, thruster), servicing.typicalMassKg());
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

    /** A launch carries no more propellant than its thruster could burn in the window. */
    private static double heaviestKg(Servicing servicing, Thruster thruster) {
        Rules rules = servicing.rules();
        double windowS = (rules.windowEndMjd2000() - rules.windowStartMjd2000()) * Earth.DAY_S;
        double burnableKg = thruster.thrustN() * thruster.dutyCycle() * windowS / thruster.exhaustMps();
        double launchedKg = Math.min(rules.maxPropellantKg(), burnableKg)
                + rules.find(RuleKey.MAX_KITS).orElse(USUAL_KITS) * servicing.kitKg();
        return rules.dryMassKg()
                + Stream.concat(
                                Stream.of(launches(rules) ? launchedKg : 0),
                                rules.get(RuleKey.IN_ORBIT).stream()
                                        .map(servicer -> servicer.propellantKg() + servicer.kits() * servicing.kitKg()))
                        .reduce(0.0, Math::max);
    }

    private static boolean launches(Rules rules) {
        return rules.maxLaunches().orElse(1) > 0;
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
                        ? HOPELESS_MPS + LACK_MPS_PER_DAY * lateDays
                        : cheapestRoute(lift.end(), to, servicing.floorM()).deltaVMps());
    }

    @Override
    public Passage launch(Elements to, double earliestMjd2000) {
        Launch launch = cheapestLaunch(to, earliestMjd2000);
        double days = to.epochMjd2000() - launch.dropOff().epochMjd2000();
        double lateDays = days - servicing.rules().maxLegDays();
        return new Passage(
                lateDays > 0
                        ? HOPELESS_MPS + LACK_MPS_PER_DAY * lateDays
                        : launch.climb().deltaVMps(),
                days);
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
    public Mission fly(FlightPlan plan, int effort) throws UnflyableException {
        return new LaunchSizing(servicing, this, plan).fly(effort);
    }

    /** Where the node's local time is fixed, the servicer drifts to the object's plane for as long as pays. */
    Launch cheapestLaunch(Elements to, double earliestMjd2000) {
        return dropOff.lengthsDays(quickestLaunchDays(to), to.epochMjd2000() - earliestMjd2000)
                .mapToObj(days -> launchOf(to, days))
                .min(Comparator.comparingDouble(launch -> launch.climb().deltaVMps()))
                .orElseThrow();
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
            return new Priced(route, HOPELESS_MPS + LACK_MPS_PER_DAY * route.lackDays());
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
