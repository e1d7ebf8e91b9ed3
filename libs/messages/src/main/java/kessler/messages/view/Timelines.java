package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Mission;
import kessler.orbits.Mission.Part;
import kessler.orbits.Segment;

/** The segments of a mission that a chart draws. */
final class Timelines {
    private Timelines() {}

    /** The part's segments and the one that follows. */
    static List<Segment> closed(Part part, Mission mission) {
        return Stream.concat(part.segments().stream(), Stream.of(mission.after(part)))
                .toList();
    }

    /** Leaves out those that come too soon after the last one kept, but none beside a burn or a change of phase. */
    static List<Segment> thinned(List<Segment> segments, double stepDays) {
        List<Segment> kept = new ArrayList<>(segments.subList(0, 1));
        for (int index = 1; index < segments.size(); index++) {
            Segment before = segments.get(index - 1);
            Segment segment = segments.get(index);
            if (segment.epochMjd2000() >= kept.get(kept.size() - 1).epochMjd2000() + stepDays
                    || segment.action() instanceof Segment.Burn
                    || before.action() instanceof Segment.Burn
                    || segment.phase() != before.phase()
                    || index == segments.size() - 1) {
                kept.add(segment);
            }
        }
        return kept;
    }
}
