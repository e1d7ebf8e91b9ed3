package kessler.transfers.internal.earth;

import java.util.Optional;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.transfers.internal.impulsive.MeanElements;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.MissionProfile.Passage;

/** What each part of a mission takes: the rules' stays, tows and disposal, round the engine's manoeuvres. Thread-safe. */
final class Estimates {
    /** A leg needs a few revolutions. */
    static final double LEAST_TRANSFER_DAYS = 0.4;

    /** An object this close to the floor leaves a leg no room. */
    private static final double FLOOR_ROOM_M = 3_000;

    private static final double LACK_MPS_PER_DAY = 100;

    private final Servicing servicing;
    private final Engine engine;
    private final Drag drag;
    private final double massKg;
    private final double minStayDays;

    Estimates(Servicing servicing, Engine engine) {
        this.servicing = servicing;
        this.engine = engine;
        drag = Drag.of(servicing.scenario());
        massKg = servicing.typicalMassKg();
        minStayDays = servicing.rules().minStayDays();
    }

    /** What the servicer must do at an object before it is free to leave. */
    private record Work(Orbit orbit, double stayDays, Optional<Load> tow) {}

    LegEstimate between(Debris from, Debris to) {
        Work first = work(from);
        Work second = work(to);
        EpochMemo<Optional<Engine.Descent>> departures = new EpochMemo<>(arrivalMjd2000 ->
                isThere(first, arrivalMjd2000) ? Optional.of(after(first, arrivalMjd2000)) : Optional.empty());
        EpochMemo<Optional<Elements>> arrivals = new EpochMemo<>(arrivalMjd2000 -> isThere(second, arrivalMjd2000)
                ? Optional.of(second.orbit().meanAt(arrivalMjd2000))
                : Optional.empty());
        return new LegEstimate() {
            @Override
            public double estimateMps(double departureMjd2000, double arrivalMjd2000) {
                Optional<Engine.Descent> left = departures.at(departureMjd2000 - minStayDays);
                Optional<Elements> met = arrivals.at(arrivalMjd2000);
                if (left.isEmpty() || met.isEmpty()) {
                    return Engine.HOPELESS_MPS;
                }
                Engine.Descent done = left.get();
                double lackDays = done.end().epochMjd2000() + LEAST_TRANSFER_DAYS - arrivalMjd2000;
                double mps = lackDays > 0
                        ? Engine.HOPELESS_MPS + LACK_MPS_PER_DAY * lackDays
                        : done.deltaVMps() + engine.transferMps(done.end(), met.get());
                return Double.isFinite(mps) ? mps : Engine.HOPELESS_MPS;
            }

            /** Objects sink and rates change, so no straight line can stand for a row. */
            @Override
            public double steepestMpsPerDay() {
                return Double.POSITIVE_INFINITY;
            }
        };
    }

    Passage launch(Debris first, double arrivalMjd2000, double earliestMjd2000) {
        Work work = work(first);
        return isThere(work, arrivalMjd2000)
                ? engine.launch(work.orbit().meanAt(arrivalMjd2000), earliestMjd2000)
                : Passage.IMPOSSIBLE;
    }

    Passage end(Debris last, double arrivalMjd2000) {
        Work work = work(last);
        if (!isThere(work, arrivalMjd2000)) {
            return Passage.IMPOSSIBLE;
        }
        Engine.Descent done = after(work, arrivalMjd2000);
        Engine.Descent disposal = servicing
                .disposalGoal()
                .map(goal -> engine.descent(done.end(), goal, Load.NONE))
                .orElse(new Engine.Descent(0, done.end()));
        return new Passage(
                done.deltaVMps() + disposal.deltaVMps(), disposal.end().epochMjd2000() - arrivalMjd2000 - minStayDays);
    }

    /** Whether the object is still above the floor when a stay from this arrival ends. */
    boolean isThere(Debris debris, double arrivalMjd2000) {
        return isThere(work(debris), arrivalMjd2000);
    }

    /** How much more propellant a tow's Δv takes than the servicer's own. */
    double weight(double towedKg) {
        return 1 + towedKg / massKg;
    }

    private Work work(Debris debris) {
        return new Work(servicing.orbit(debris), servicing.stayDays(debris), servicing.tow(debris));
    }

    private boolean isThere(Work work, double arrivalMjd2000) {
        double endMjd2000 = arrivalMjd2000 + work.stayDays();
        return endMjd2000 + 1 < work.orbit().reentryMjd2000()
                && MeanElements.perigeeAltitudeM(work.orbit().meanAt(endMjd2000)) + Earth.RADIUS_M
                        > servicing.floorM() + FLOOR_ROOM_M;
    }

    /** The stay, and any tow and hand-over. */
    private Engine.Descent after(Work work, double arrivalMjd2000) {
        Elements left = work.orbit().meanAt(arrivalMjd2000 + work.stayDays());
        if (work.tow().isEmpty()) {
            return new Engine.Descent(0, left);
        }
        Engine.Descent tow =
                engine.descent(left, servicing.towGoal(), work.tow().get());
        Elements low = tow.end();
        double waitNs = drag.roughImpulseNs(
                low.semiMajorAxisM(),
                low.eccentricity(),
                low.inclinationRad(),
                low.epochMjd2000(),
                servicing.handoverDays(),
                Load.NONE);
        return new Engine.Descent(
                tow.deltaVMps() * weight(work.tow().get().massKg()) + waitNs / massKg,
                MeanElements.drifted(low, low.epochMjd2000() + servicing.handoverDays()));
    }
}
