package kessler.scoring;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;

/**
 * A segment of a timeline, with its place in the file and the segment at which it ends.
 *
 * @param next the last segment ends at itself
 */
record Step(int index, int line, Segment segment, Segment next) {
    /** A difference of two epochs is good to about a microsecond. Durations are held to a millisecond. */
    static final double TOLERANCE_S = 1e-3;

    static final double TOLERANCE_DAYS = TOLERANCE_S / Earth.DAY_S;

    /** A segment's line is that of its epoch, however the JSON is laid out. */
    static List<Step> of(Mission timeline, String text) {
        List<Segment> segments = timeline.segments();
        List<String> lines = text.lines().toList();
        int[] epochLines = IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).contains("\"mjd2000\""))
                .toArray();
        return IntStream.range(0, segments.size())
                .mapToObj(index -> new Step(
                        index,
                        epochLines.length == segments.size() ? epochLines[index] : 0,
                        segments.get(index),
                        segments.get(Math.min(index + 1, segments.size() - 1))))
                .toList();
    }

    Phase phase() {
        return segment.phase();
    }

    int objectId() {
        return segment.objectId();
    }

    double startMjd2000() {
        return segment.epochMjd2000();
    }

    double endMjd2000() {
        return next.epochMjd2000();
    }

    double days() {
        return endMjd2000() - startMjd2000();
    }

    double seconds() {
        return days() * Earth.DAY_S;
    }

    /** All that the engine pushes at the start. */
    double stackKg() {
        return segment.massKg() + segment.towedKg();
    }

    boolean isStay() {
        return segment.action() instanceof Segment.Stay;
    }

    boolean isBurn() {
        return segment.action() instanceof Segment.Burn;
    }

    boolean isCoast() {
        return segment.action() instanceof Segment.Coast;
    }

    boolean isThrust() {
        return segment.action() instanceof Segment.Thrust;
    }

    boolean isEnd() {
        return segment.action() instanceof Segment.End;
    }

    /** As the file spells it. */
    String kind() {
        return segment.action().getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
