package kessler.exports;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Segment;
import kessler.orbits.State;

/** States at equal steps along a trajectory, for readers to interpolate in. */
final class Samples {
    /** The degree of the Lagrange polynomial that readers are told to interpolate with. */
    static final int DEGREE = 9;

    private static final double MAX_GTOC9_DAYS = 2000;
    private static final double MAX_TIMELINE_DAYS = 4000;

    record Sample(double epochMjd2000, State state) {}

    private Samples() {}

    /** The segments that take time, as it is written: GMAT refuses two states at one time. */
    static List<Integer> segments(Trajectory trajectory) {
        Mission mission = trajectory.mission();
        double mostDays = mission.model() == Model.EARTH ? MAX_TIMELINE_DAYS : MAX_GTOC9_DAYS;
        if (mission.endMjd2000() - mission.startMjd2000() > mostDays) {
            throw new InputException(trajectory.name() + " lasts over " + (int) mostDays
                    + " days, the limit for an ephemeris. Export its burns or its OPM");
        }
        return IntStream.range(0, trajectory.segments().size())
                .filter(index -> Notation.utc(trajectory.endMjd2000(index))
                                .compareTo(Notation.utc(
                                        trajectory.segments().get(index).epochMjd2000()))
                        > 0)
                .boxed()
                .toList();
    }

    /** From a segment's start to its end, at steps no longer than this. */
    static List<Sample> of(Trajectory trajectory, int index, double stepS) {
        Segment segment = trajectory.segments().get(index);
        double startMjd2000 = segment.epochMjd2000();
        double endMjd2000 = trajectory.endMjd2000(index);
        if (segment.action() instanceof Segment.Stay) {
            return of(trajectory.scenario().orbit(segment.objectId()), startMjd2000, endMjd2000, stepS);
        }
        List<Arcs.Arc> arcs = Arcs.of(trajectory.mission(), segment, (endMjd2000 - startMjd2000) * Earth.DAY_S);
        List<Sample> samples = new ArrayList<>();
        int arc = 0;
        double timeS = 0;
        State state = segment.state();
        for (double epochMjd2000 : epochs(startMjd2000, endMjd2000, stepS)) {
            double nextS = (epochMjd2000 - startMjd2000) * Earth.DAY_S;
            while (arc + 1 < arcs.size() && arcs.get(arc + 1).startS() <= nextS) {
                arc++;
                timeS = arcs.get(arc).startS();
                state = arcs.get(arc).state();
            }
            state = arcs.get(arc).flown(state, timeS, nextS);
            timeS = nextS;
            samples.add(new Sample(epochMjd2000, state));
        }
        trajectory.requireJoin(index, state);
        return samples;
    }

    static List<Sample> of(Orbit orbit, double startMjd2000, double endMjd2000, double stepS) {
        return epochs(startMjd2000, endMjd2000, stepS).stream()
                .map(epoch -> new Sample(epoch, orbit.stateAt(epoch)))
                .toList();
    }

    /** Enough epochs to interpolate in, unless that would put them under a millisecond apart. */
    private static List<Double> epochs(double startMjd2000, double endMjd2000, double stepS) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the export was interrupted");
        }
        double spanS = (endMjd2000 - startMjd2000) * Earth.DAY_S;
        int steps = (int) Math.max(Math.ceil(spanS / stepS), Math.min(DEGREE, spanS * 1000));
        List<Double> epochs = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            epochs.add(startMjd2000 + (endMjd2000 - startMjd2000) * step / steps);
        }
        epochs.add(endMjd2000);
        return epochs;
    }
}
