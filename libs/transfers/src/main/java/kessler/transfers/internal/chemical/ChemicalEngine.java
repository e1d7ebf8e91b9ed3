package kessler.transfers.internal.chemical;

import java.util.Comparator;
import java.util.Optional;
import kessler.motion.MeanElements;
import kessler.orbits.Descent;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.text.Numbers;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.DropOff;
import kessler.transfers.internal.earth.Engine;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Pilot;
import kessler.transfers.internal.earth.RaisedFloors;
import kessler.transfers.internal.earth.Servicing;
import kessler.transfers.internal.impulsive.Calibration;
import kessler.transfers.internal.impulsive.DriftEstimate;
import kessler.transfers.model.MissionProfile.Passage;

/** Impulsive burns. A leg is two groups of them with a drift orbit between, and a descent is a Hohmann transfer. */
public final class ChemicalEngine implements Engine {
    /** The time that a climb takes when the launcher may choose its node. */
    static final double CLIMB_DAYS = 0.5;

    /** A few revolutions, in which any Hohmann transfer finds its apsides. */
    private static final double HOHMANN_DAYS = 0.2;

    /** The cheapest way found between two orbits, and the floor above which it was found. */
    record Drift(double deltaVMps, double floorM) {}

    /** The cheapest launch found. */
    record Launch(Elements dropOff, Drift drift) {}

    private final Servicing servicing;
    private final Drag drag;
    private final DropOff dropOff;
    private final Calibration fit;
    private final double massKg;

    public ChemicalEngine(Servicing servicing) {
        this.servicing = servicing;
        drag = Drag.of(servicing.scenario());
        dropOff = new DropOff(servicing.rules());
        fit = Calibration.betweenMeanOrbits(servicing.rules().maxDsmPerLeg());
        massKg = servicing.scenario().usualMasses().typicalKg();
    }

    @Override
    public double transferMps(Elements from, Elements to) {
        Descent raised = Hohmann.aboveFloor(from, servicing.floorM());
        return raised.deltaVMps() + drift(raised.end(), to, servicing.floorM()).deltaVMps();
    }

    @Override
    public Passage launch(Elements to, double earliestMjd2000) {
        return cheapestLaunch(to, earliestMjd2000)
                .map(launch -> new Passage(
                        launch.drift().deltaVMps(),
                        to.epochMjd2000() - launch.dropOff().epochMjd2000()))
                .orElse(Passage.IMPOSSIBLE);
    }

    @Override
    public Descent descent(Elements from, Goal goal, Load load) {
        Descent safe = Hohmann.pulledUp(from);
        Descent descent = Hohmann.estimate(safe.end(), goal);
        return new Descent(
                safe.deltaVMps() + descent.deltaVMps(),
                MeanElements.drifted(descent.end(), from.epochMjd2000() + HOHMANN_DAYS));
    }

    @Override
    public Optional<String> whyGrounded() {
        return servicing.rules().maxLegDays() < CLIMB_DAYS
                        && servicing.rules().get(RuleKey.IN_ORBIT).isEmpty()
                ? Optional.of("the climb from a launch takes half a day, and max_leg_days is "
                        + Numbers.exact(servicing.rules().maxLegDays()) + ". Raise that")
                : Optional.empty();
    }

    @Override
    public Pilot pilot(FlightPlan plan, int effort) {
        return new ChemicalPilot(servicing, this, plan, effort);
    }

    /** Where the node's local time is fixed, the servicer drifts to the target's plane for as long as pays. */
    Optional<Launch> cheapestLaunch(Elements to, double earliestMjd2000) {
        double floorM = dropOff.floorM(servicing.floorM());
        return dropOff.lengthsDays(CLIMB_DAYS, to.epochMjd2000(), earliestMjd2000)
                .filter(days -> days <= servicing.rules().maxLegDays())
                .mapToObj(days -> launch(to, days, floorM))
                .min(Comparator.comparingDouble(launch -> launch.drift().deltaVMps()));
    }

    private Launch launch(Elements to, double days, double floorM) {
        Elements start = dropOff.towards(to, to.epochMjd2000() - days);
        return new Launch(start, drift(start, to, floorM));
    }

    Drift drift(Elements from, Elements to, double floorM) {
        double days = to.epochMjd2000() - from.epochMjd2000();
        double[] axisM = new double[1];
        Drift best = new Drift(Double.POSITIVE_INFINITY, floorM);
        double ceilingM =
                Earth.RADIUS_M + Math.min(MeanElements.perigeeAltitudeM(from), MeanElements.perigeeAltitudeM(to));
        for (int step = 0; step < RaisedFloors.COUNT; step++) {
            double raisedM = RaisedFloors.heightM(step);
            double triedM = floorM + raisedM;
            if (raisedM > 0 && triedM > ceilingM - Servicing.FLOOR_MARGIN_M) {
                break;
            }
            if (triedM < axisM[0] * (1 - Math.min(from.eccentricity(), to.eccentricity()))) {
                continue;
            }
            double burnsMps =
                    new DriftEstimate(triedM, fit, from, to).estimateMps(from.epochMjd2000(), to.epochMjd2000(), axisM);
            double eccentricity =
                    Math.min((from.eccentricity() + to.eccentricity()) / 2, Math.max(0, 1 - triedM / axisM[0]));
            double dragMps = drag.roughImpulseNs(
                            axisM[0], eccentricity, to.inclinationRad(), from.epochMjd2000(), days, Load.NONE)
                    / massKg;
            if (burnsMps + dragMps >= best.deltaVMps()) {
                break;
            }
            best = new Drift(burnsMps + dragMps, triedM);
            if (dragMps < RaisedFloors.SMALL_DRAG_MPS) {
                break;
            }
        }
        return best;
    }
}
