package kessler.transfers.internal.earth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import kessler.motion.Apsides;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.Disposals;
import kessler.scenario.Ledger;
import kessler.scenario.MassBudget;
import kessler.scenario.Spending;
import kessler.scenario.Stop;
import kessler.scenario.Vehicle;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionProfile.Passage;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/** What each part of a mission takes: the rules' stays, tows and disposal, round the engine's manoeuvres. Thread-safe. */
public final class Estimates {
    /** A leg needs a few revolutions. */
    private static final double LEAST_TRANSFER_DAYS = 0.4;

    /** An object this close to the floor leaves a leg no room. */
    private static final double FLOOR_ROOM_M = 3_000;

    private static final double LACK_MPS_PER_DAY = 100;

    /** What a launched servicer is taken to end with, beside its dry mass, for each unit of its margin. */
    private static final double USUAL_LEFT_SHARE = 0.5;

    private final Servicing servicing;
    private final Engine engine;
    private final Disposals disposals;
    private final Drag drag;
    private final Rules rules;

    /** An object as a target. Each of these takes a look-up or more, and a table asks for millions of legs. */
    private record Work(Orbit orbit, double stayDays, Optional<Load> tow, double lastArrivalMjd2000) {}

    public Estimates(Servicing servicing, Engine engine) {
        this.servicing = servicing;
        this.engine = engine;
        disposals = servicing.disposals();
        drag = Drag.of(servicing.scenario());
        rules = servicing.rules();
    }

    Servicing servicing() {
        return servicing;
    }

    Engine engine() {
        return engine;
    }

    LegEstimate between(Debris from, Debris to) {
        Work first = work(from);
        Work second = work(to);
        double minStayDays = rules.minStayDays();
        EpochMemo<Optional<Engine.Descent>> departures = new EpochMemo<>(arrivalMjd2000 ->
                isThere(first, arrivalMjd2000) ? Optional.of(after(first, arrivalMjd2000)) : Optional.empty());
        EpochMemo<Optional<Elements>> arrivals = new EpochMemo<>(arrivalMjd2000 -> isThere(second, arrivalMjd2000)
                ? Optional.of(second.orbit().meanAt(arrivalMjd2000))
                : Optional.empty());
        return (departureMjd2000, arrivalMjd2000) -> {
            Optional<Engine.Descent> left = departures.at(departureMjd2000 - minStayDays);
            Optional<Elements> met = arrivals.at(arrivalMjd2000);
            return left.isEmpty() || met.isEmpty()
                    ? TransferModel.HOPELESS_MPS
                    : left.get().deltaVMps() + transferMps(left.get().end(), met.get());
        };
    }

    LegEstimate fromPlace(Debris place, Debris to) {
        Orbit origin = servicing.orbit(place);
        Work work = work(to);
        return (departureMjd2000, arrivalMjd2000) -> isAboveFloor(origin, departureMjd2000)
                        && isThere(work, arrivalMjd2000)
                ? transferMps(origin.meanAt(departureMjd2000), work.orbit().meanAt(arrivalMjd2000))
                : TransferModel.HOPELESS_MPS;
    }

    /** From a launch, or from a servicer's place, no sooner than the given epoch. */
    Passage start(Vehicle vehicle, Debris first, double arrivalMjd2000, double earliestMjd2000) {
        Work work = work(first);
        boolean passes = servicing.passesItsPlace(vehicle);
        if (!isThere(work, arrivalMjd2000)
                || !servicing
                        .scenario()
                        .servicerAt(first.id())
                        .equals(passes ? OptionalInt.empty() : vehicle.servicer())) {
            return Passage.IMPOSSIBLE;
        }
        Elements met = work.orbit().meanAt(arrivalMjd2000);
        if (!passes) {
            return vehicle.isLaunched() ? engine.launch(met, earliestMjd2000) : Passage.NONE;
        }
        Orbit place = servicing.orbit(servicing.place(vehicle));
        return Lengths.between(
                        LEAST_TRANSFER_DAYS,
                        Math.min(arrivalMjd2000 - earliestMjd2000, rules.maxLegDays()) - Lengths.ROOM_DAYS)
                .filter(days -> isAboveFloor(place, arrivalMjd2000 - days))
                .mapToObj(days -> new Passage(transferMps(place.meanAt(arrivalMjd2000 - days), met), days))
                .min(Comparator.comparingDouble(Passage::deltaVMps))
                .orElse(Passage.IMPOSSIBLE);
    }

    Stop stop(Debris debris, double arrivalMjd2000) {
        Work work = work(debris);
        Stop stop = servicing.scenario().stop(debris.id(), arrivalMjd2000);
        return work.tow()
                .map(load -> stop.withTow(
                        engine.descent(work.orbit().meanAt(arrivalMjd2000 + work.stayDays()), disposals.towGoal(), load)
                                .deltaVMps()))
                .orElse(stop);
    }

    Passage end(Vehicle vehicle, Debris last, double arrivalMjd2000) {
        Work work = work(last);
        if (!isThere(work, arrivalMjd2000)) {
            return Passage.IMPOSSIBLE;
        }
        Engine.Descent disposed = disposed(work, arrivalMjd2000, usualEndKg(vehicle));
        return new Passage(disposed.deltaVMps(), disposed.end().epochMjd2000() - arrivalMjd2000 - rules.minStayDays());
    }

    Kit ownKit(Vehicle vehicle, Debris last, double arrivalMjd2000) {
        return ownKit(last, arrivalMjd2000, usualEndKg(vehicle));
    }

    /** The plan's Δv and kits at its own dates. */
    public Spending spending(FlightPlan plan) {
        Vehicle vehicle = plan.vehicle();
        List<Spending.Line> lines = new ArrayList<>();
        for (int visit = 0; visit <= plan.lastVisit(); visit++) {
            lines.add(
                    new Spending.Line(approachMps(plan, visit), stop(plan.debris(visit), plan.arrivalMjd2000(visit))));
        }
        Debris last = plan.debris(plan.lastVisit());
        double lastMjd2000 = plan.arrivalMjd2000(plan.lastVisit());
        Spending usual =
                new Spending(lines, end(vehicle, last, lastMjd2000).deltaVMps(), ownKit(vehicle, last, lastMjd2000));
        MassBudget load = vehicle.needs(usual);
        double endKg =
                Ledger.of(rules).endKg(vehicle.isLaunched() ? load.startKg() : load.emptyKg() + vehicle.tankKg(), usual)
                        - usual.ownKit().massKg();
        return endKg > rules.dryMassKg() && Double.isFinite(endKg)
                ? new Spending(lines, usual.disposalMps(), ownKit(last, lastMjd2000, endKg))
                : usual;
    }

    /** The plan with the best dates found near its own, none shifted by less than so many days. */
    public FlightPlan retimed(FlightPlan plan, double finestStepDays) throws UnflyableException {
        return new ChainDates(
                        this,
                        plan,
                        Collections.nCopies(
                                plan.arrivals().size(),
                                new ChainDates.Span(plan.earliestMjd2000(), plan.latestMjd2000())))
                .improved(finestStepDays);
    }

    /** Whether an orbit is still up, and above the floor, at this epoch. */
    boolean isAboveFloor(Orbit orbit, double mjd2000) {
        return mjd2000 + 1 < orbit.reentryMjd2000()
                && MeanElements.perigeeAltitudeM(orbit.meanAt(mjd2000)) + Earth.RADIUS_M
                        > servicing.floorM() + FLOOR_ROOM_M;
    }

    private double approachMps(FlightPlan plan, int visit) {
        if (visit > 0) {
            return between(plan.debris(visit - 1), plan.debris(visit))
                    .estimateMps(plan.arrivalMjd2000(visit - 1) + rules.minStayDays(), plan.arrivalMjd2000(visit));
        }
        return start(plan.vehicle(), plan.debris(0), plan.arrivalMjd2000(0), plan.earliestMjd2000())
                .deltaVMps();
    }

    private double transferMps(Elements from, Elements to) {
        double lackDays = from.epochMjd2000() + LEAST_TRANSFER_DAYS - to.epochMjd2000();
        double mps = lackDays > Epochs.MARGIN_DAYS
                ? TransferModel.HOPELESS_MPS + LACK_MPS_PER_DAY * lackDays
                : engine.transferMps(from, to);
        return Double.isFinite(mps) ? mps : TransferModel.HOPELESS_MPS;
    }

    private Kit ownKit(Debris last, double arrivalMjd2000, double endKg) {
        return disposals.ownKit(
                Apsides.of(disposed(work(last), arrivalMjd2000, endKg).end()), endKg);
    }

    private double usualEndKg(Vehicle vehicle) {
        return rules.dryMassKg()
                + USUAL_LEFT_SHARE
                        * (vehicle.isLaunched() ? rules.get(RuleKey.DV_MARGIN) * rules.dryMassKg() : vehicle.tankKg());
    }

    private Work work(Debris debris) {
        return new Work(
                servicing.orbit(debris),
                servicing.stayDays(debris),
                servicing.tow(debris),
                servicing.scenario().targets().lastArrivalMjd2000(debris.id()));
    }

    private boolean isThere(Work work, double arrivalMjd2000) {
        return arrivalMjd2000 < work.lastArrivalMjd2000()
                && isAboveFloor(work.orbit(), arrivalMjd2000 + work.stayDays());
    }

    /** Where the stay, and any tow and hand-over, leave the servicer. The Δv is the hand-over's. */
    private Engine.Descent after(Work work, double arrivalMjd2000) {
        Elements left = work.orbit().meanAt(arrivalMjd2000 + work.stayDays());
        if (work.tow().isEmpty()) {
            return new Engine.Descent(0, left);
        }
        Elements low =
                engine.descent(left, disposals.towGoal(), work.tow().get()).end();
        double days = disposals.handoverDays();
        double waitNs = disposals.towDives()
                ? 0
                : drag.roughImpulseNs(
                        low.semiMajorAxisM(),
                        low.eccentricity(),
                        low.inclinationRad(),
                        low.epochMjd2000(),
                        days,
                        Load.NONE);
        return new Engine.Descent(
                waitNs / servicing.scenario().usualMasses().typicalKg(),
                MeanElements.drifted(low, low.epochMjd2000() + days));
    }

    /** The same, and then the engine's part in the disposal. */
    private Engine.Descent disposed(Work work, double arrivalMjd2000, double endKg) {
        Engine.Descent done = after(work, arrivalMjd2000);
        return disposals
                .servicerGoal(Apsides.of(done.end()), endKg)
                .map(goal -> engine.descent(done.end(), goal, Load.NONE))
                .map(descent -> new Engine.Descent(done.deltaVMps() + descent.deltaVMps(), descent.end()))
                .orElse(done);
    }
}
