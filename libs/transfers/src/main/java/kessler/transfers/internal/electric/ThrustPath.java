package kessler.transfers.internal.electric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import kessler.motion.J2Propagator;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Segment;
import kessler.orbits.State;
import kessler.scenario.Ledger;
import kessler.transfers.internal.earth.Pilot;
import kessler.transfers.internal.earth.Pilot.Point;

/** One phase of a mission as it is flown under the true dynamics, segment by segment. */
final class ThrustPath {
    private static final double LONGEST_COAST_DAYS = 29.9;

    /** A wait of up to this after a train counts as part of it. */
    private static final double LONGEST_WAIT_DAYS = 0.2;

    /** Drag is charged a little over our own sum, so that another's sum comes out no higher. */
    private static final double DRAG_ALLOWANCE = 1.02;

    private static final int LEAST_SKIPPED = 4;
    private static final int MOST_SKIPPED = 100;

    /** The motion since the thruster last fired. */
    private record Coast(double startMjd2000, J2Propagator propagator) {
        State stateAt(double mjd2000) {
            return propagator.stateAfter((mjd2000 - startMjd2000) * Earth.DAY_S);
        }
    }

    private final Thruster thruster;
    private final PulsePropagator.DragForce drag;
    private final Segment.Phase phase;
    private final int objectId;
    private final double towedKg;
    private final List<Segment> segments = new ArrayList<>();

    private Point now;
    private Optional<Coast> coast = Optional.empty();

    /** The drag of the last segment, if that may still be extended; else it has been paid for. */
    private double unpaidMps;

    private boolean open;

    ThrustPath(
            Thruster thruster,
            PulsePropagator.DragForce drag,
            Segment.Phase phase,
            int objectId,
            Point start,
            double towedKg) {
        this.thruster = thruster;
        this.drag = drag;
        this.phase = phase;
        this.objectId = objectId;
        this.towedKg = towedKg;
        now = start;
    }

    /** A path that goes on from this one, and leaves it as it is. */
    ThrustPath fork() {
        ThrustPath fork = new ThrustPath(thruster, drag, phase, objectId, now, towedKg);
        fork.segments.addAll(segments);
        fork.unpaidMps = unpaidMps;
        fork.open = open;
        return fork;
    }

    double mjd2000() {
        return now.mjd2000();
    }

    Craft craft() {
        return new Craft(now.mjd2000(), NodalOrbit.of(now.state()), now.massKg() + towedKg);
    }

    /** The path, with its drag paid for. */
    Pilot.Stretch flown() {
        close();
        return new Pilot.Stretch(List.copyOf(segments), now);
    }

    void coastTo(double mjd2000) {
        while (now.mjd2000() < mjd2000) {
            double stop = Math.min(mjd2000, now.mjd2000() + LONGEST_COAST_DAYS);
            if (!extendsTo(stop)) {
                begin(new Segment.Coast());
            }
            leapTowards(stop);
            PulsePropagator propagator = propagator();
            propagator.coast((stop - now.mjd2000()) * Earth.DAY_S);
            arrive(propagator, stop);
        }
    }

    /** Skips whole revolutions. Their drag is that of one of them, in the middle of each few days. */
    private void leapTowards(double mjd2000) {
        Coast own = coast.orElseGet(() -> new Coast(now.mjd2000(), new J2Propagator(now.state())));
        coast = Optional.of(own);
        double periodS = own.propagator().periodS();
        double periodDays = periodS / Earth.DAY_S;
        int left = (int) ((mjd2000 - now.mjd2000()) / periodDays);
        if (left < LEAST_SKIPPED) {
            return;
        }
        double epochMjd2000 = now.mjd2000();
        for (; left > 0; left -= MOST_SKIPPED) {
            int revolutions = Math.min(left, MOST_SKIPPED);
            double sampleMjd2000 = epochMjd2000 + (revolutions - 1) * periodDays / 2;
            PulsePropagator sample = new PulsePropagator(
                    thruster, drag, sampleMjd2000, own.stateAt(sampleMjd2000), now.massKg() + towedKg);
            sample.coast(periodS);
            unpaidMps += DRAG_ALLOWANCE * revolutions * sample.dragMps();
            epochMjd2000 = Math.min(mjd2000, epochMjd2000 + revolutions * periodDays);
        }
        now = new Point(epochMjd2000, own.stateAt(epochMjd2000), now.massKg());
    }

    private boolean extendsTo(double mjd2000) {
        if (!open) {
            return false;
        }
        Segment last = segments.get(segments.size() - 1);
        return mjd2000 - last.epochMjd2000() <= LONGEST_COAST_DAYS
                && (last.action() instanceof Segment.Coast || mjd2000 - now.mjd2000() <= LONGEST_WAIT_DAYS);
    }

    /** Flies these arcs in each of so many revolutions. If the craft is within one, it first waits for its end. */
    void fire(List<Arc> arcs, int revolutions) {
        Craft craft = craft();
        double capacityMps = thruster.thrustN() / craft.massKg() * craft.orbit().periodS() * revolutions;
        // The period is that of the middle of the train, so that the pulses are in step at both of its ends.
        double periodS =
                craft.orbit().changedBy(Arc.effects(arcs, capacityMps / 2)).periodS();
        double secondsPerRad = periodS / MeanOrbit.TURN_RAD;
        double waitRad = 0;
        for (Arc arc : arcs) {
            double endRad = arc.startAfterRad(craft.orbit().latitudeRad()) + arc.widthRad();
            waitRad = Math.max(waitRad, endRad - MeanOrbit.TURN_RAD + Arc.GAP_RAD);
        }
        coastTo(now.mjd2000() + waitRad * secondsPerRad / Earth.DAY_S);
        fire(train(arcs, craft.orbit().latitudeRad() + waitRad, periodS, revolutions));
    }

    /** The train that flies these arcs, if it starts at this argument of latitude, outside them. */
    static Segment.Thrust train(List<Arc> arcs, double latitudeRad, double periodS, int revolutions) {
        double secondsPerRad = periodS / MeanOrbit.TURN_RAD;
        return new Segment.Thrust(
                periodS,
                revolutions,
                arcs.stream()
                        .map(arc -> new Segment.Pulse(
                                arc.startAfterRad(latitudeRad) * secondsPerRad,
                                arc.widthRad() * secondsPerRad,
                                arc.thrustRad().normalize()))
                        .sorted(Comparator.comparingDouble(Segment.Pulse::offsetS))
                        .toList());
    }

    /** Flies a train, to the end of its last period. */
    void fire(Segment.Thrust train) {
        begin(train);
        coast = Optional.empty();
        PulsePropagator propagator = propagator();
        double seconds = 0;
        for (int period = 0; period < train.count(); period++) {
            for (Segment.Pulse pulse : train.pulses()) {
                double startS = period * train.periodS() + pulse.offsetS();
                propagator.coast(startS - seconds);
                propagator.thrust(pulse.durationS(), pulse.direction());
                seconds = startS + pulse.durationS();
            }
        }
        double stop = Math.nextUp(now.mjd2000() + train.count() * train.periodS() / Earth.DAY_S);
        propagator.coast((stop - now.mjd2000()) * Earth.DAY_S - seconds);
        arrive(propagator, stop);
    }

    private PulsePropagator propagator() {
        return new PulsePropagator(thruster, drag, now.mjd2000(), now.state(), now.massKg() + towedKg);
    }

    private void arrive(PulsePropagator propagator, double mjd2000) {
        unpaidMps += DRAG_ALLOWANCE * propagator.dragMps();
        now = new Point(mjd2000, propagator.state(), propagator.massKg() - towedKg);
    }

    private void begin(Segment.Action action) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the flight was interrupted");
        }
        close();
        segments.add(new Segment(phase, objectId, now.mjd2000(), now.state(), now.massKg(), towedKg, 0, action));
        open = true;
    }

    private void close() {
        if (open) {
            Segment last = segments.remove(segments.size() - 1);
            segments.add(new Segment(
                    phase,
                    objectId,
                    last.epochMjd2000(),
                    last.state(),
                    last.massKg(),
                    towedKg,
                    unpaidMps,
                    last.action()));
            now = new Point(
                    now.mjd2000(),
                    now.state(),
                    new Ledger(thruster.exhaustMps(), thruster.exhaustMps()).afterKg(now.massKg(), unpaidMps, towedKg));
            unpaidMps = 0;
            open = false;
        }
    }
}
