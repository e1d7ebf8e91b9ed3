package kessler.transfers.internal.chemical;

import java.util.ArrayList;
import java.util.List;
import kessler.motion.J2Propagator;
import kessler.motion.MeanElements;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.State;
import kessler.scenario.Ledger;
import kessler.transfers.internal.earth.Drag;
import kessler.transfers.internal.earth.Load;
import kessler.transfers.internal.earth.Pilot;
import kessler.transfers.internal.impulsive.FlownLeg;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** One phase of a chemical mission as it is laid down. Its masses come last, since burns do not depend on them. */
final class FlightPath {
    private static final double LONGEST_COAST_DAYS = 30;

    private record Step(double epochMjd2000, State state, double dragNs, Segment.Action action) {}

    private final Drag drag;
    private final Load load;
    private final List<Step> steps = new ArrayList<>();
    private double epochMjd2000;
    private State state;

    /** Only the area of the load counts here. */
    FlightPath(Drag drag, Load load, double epochMjd2000, State state) {
        this.drag = drag;
        this.load = load;
        this.epochMjd2000 = epochMjd2000;
        this.state = state;
    }

    double epochMjd2000() {
        return epochMjd2000;
    }

    State state() {
        return state;
    }

    Elements mean() {
        return MeanElements.of(state, epochMjd2000);
    }

    void coastUntil(double endMjd2000) {
        double startMjd2000 = epochMjd2000;
        int pieces = (int) Math.ceil((endMjd2000 - startMjd2000) / (LONGEST_COAST_DAYS - Epochs.MARGIN_DAYS));
        for (int piece = 1; piece <= pieces; piece++) {
            double nextMjd2000 =
                    piece == pieces ? endMjd2000 : startMjd2000 + (endMjd2000 - startMjd2000) * piece / pieces;
            steps.add(new Step(
                    epochMjd2000,
                    state,
                    drag.impulseNs(mean(), nextMjd2000 - epochMjd2000, load),
                    new Segment.Coast()));
            state = J2Propagator.propagate(state, (nextMjd2000 - epochMjd2000) * Earth.DAY_S);
            epochMjd2000 = nextMjd2000;
        }
    }

    void burn(Vector3D deltaVMps) {
        steps.add(new Step(epochMjd2000, state, 0, new Segment.Burn(deltaVMps)));
        state = state.afterBurn(deltaVMps);
    }

    FlightPath follow(FlownLeg leg) {
        for (FlownLeg.Manoeuvre burn : leg.burns()) {
            coastUntil(burn.epochMjd2000());
            state = burn.before();
            burn(burn.deltaVMps());
        }
        return this;
    }

    /** The path as a servicer of this mass flies it. One that has burnt into its dry mass pays for drag as if it had not. */
    Pilot.Stretch weighed(Rules rules, Segment.Phase phase, int objectId, double startKg, double towedKg) {
        Ledger ledger = Ledger.of(rules);
        List<Segment> segments = new ArrayList<>();
        double massKg = startKg;
        for (Step step : steps) {
            double makeUpMps = step.dragNs() / (Math.max(massKg, rules.dryMassKg()) + towedKg);
            segments.add(new Segment(
                    phase, objectId, step.epochMjd2000(), step.state(), massKg, towedKg, makeUpMps, step.action()));
            massKg = ledger.afterKg(
                    massKg,
                    makeUpMps
                            + (step.action() instanceof Segment.Burn burn
                                    ? burn.deltaVMps().getNorm()
                                    : 0),
                    towedKg);
        }
        return new Pilot.Stretch(segments, new Pilot.Point(epochMjd2000, state, massKg));
    }
}
