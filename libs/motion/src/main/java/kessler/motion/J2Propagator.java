package kessler.motion;

import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.State;

/**
 * One coast under the full J2 equations. Days of it are flown by {@link J2Series}, and longer spans by a {@link NodeMap},
 * which agrees with them to centimetres in a year. An instance belongs to one thread.
 */
public final class J2Propagator {
    private static final double LONGEST_S = 100 * Epochs.YEAR_DAYS * Earth.DAY_S;

    private final J2Series series;
    private Optional<NodeMap> map = Optional.empty();
    private double mapStart;
    private double now;

    public J2Propagator(State start) {
        series = new J2Series(start);
    }

    /**
     * The state so many seconds later, or earlier if they are negative.
     *
     * @throws InputException if the state or the time is not finite, or the path runs into the Earth's centre
     */
    public static State propagate(State start, double seconds) {
        return new J2Propagator(start).stateAfter(seconds);
    }

    /** From perigee to perigee. */
    public double periodS() {
        return 2 * Math.PI * Math.pow(-2 * series.energy(), -1.5) * J2Series.TIME_UNIT_S;
    }

    /** The state so many seconds after the start. It is quickest when each call asks for a later one. */
    public State stateAfter(double seconds) {
        if (!(Math.abs(seconds) < LONGEST_S)) {
            throw new InputException(
                    "an arc of " + seconds + " s cannot be propagated. Give a time of under a century");
        }
        double time = seconds / J2Series.TIME_UNIT_S;
        if (map.isEmpty()) {
            mapStart = now;
            map = NodeMap.of(series, time);
        }
        double sinceMap = time - mapStart;
        series.run(map.filter(own -> own.time() < sinceMap)
                .map(own -> own.leap(sinceMap, series))
                .orElse(time - now));
        now = time;
        return series.state();
    }
}
