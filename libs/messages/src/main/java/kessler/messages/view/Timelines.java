package kessler.messages.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import kessler.orbits.Earth;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Timeline;
import kessler.orbits.Timeline.Part;

/** Either kind of mission as a timeline, so that each view is written once. */
final class Timelines {
    private Timelines() {}

    /** @param ispS that of a GTOC9 mission, whose file does not give it */
    static Timeline of(Mission mission, double ispS) {
        return mission.timeline()
                .orElseGet(() -> new Timeline(
                        OptionalInt.empty(),
                        mission.itinerary().debrisIds().size(),
                        ispS,
                        0,
                        segments(mission.events(), ispS * Earth.G0_MPS2)));
    }

    /** Each transfer that follows a stay. */
    static List<Part> legs(Timeline timeline) {
        return timeline.parts().stream()
                .dropWhile(part -> part.phase() != Phase.STAY)
                .filter(part -> part.phase() == Phase.TRANSFER)
                .toList();
    }

    static List<Part> stays(Timeline timeline) {
        return timeline.parts().stream()
                .filter(part -> part.phase() == Phase.STAY)
                .toList();
    }

    /** The segment that follows the part, and so holds its last state and mass. */
    static Segment after(Part part, Timeline timeline) {
        List<Segment> all = timeline.segments();
        return all.get(all.indexOf(part.segments().get(0)) + part.segments().size());
    }

    /** The part's segments and the one that follows. */
    static List<Segment> closed(Part part, Timeline timeline) {
        return Stream.concat(part.segments().stream(), Stream.of(after(part, timeline)))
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

    /** Every line of a GTOC9 mission but the first and the last is a burn, even one of no size. */
    private static List<Segment> segments(List<MissionEvent> lines, double exhaustMps) {
        List<Segment> segments = new ArrayList<>();
        int last = lines.size() - 1;
        for (int index = 0; index < last; index++) {
            MissionEvent line = lines.get(index);
            boolean arrives = !line.isDeepSpace() && lines.get(index + 1).debrisId() == line.debrisId();
            int objectId = arrives ? line.debrisId() : nextDebrisId(lines.subList(index + 1, lines.size()));
            if (index > 0) {
                segments.add(before(line, Phase.TRANSFER, objectId, new Segment.Burn(line.burnMps())));
            }
            segments.add(new Segment(
                    arrives ? Phase.STAY : Phase.TRANSFER,
                    objectId,
                    line.epochMjd2000(),
                    line.state().afterBurn(line.burnMps()),
                    line.massKg() * Math.exp(-line.burnMps().getNorm() / exhaustMps),
                    0,
                    0,
                    arrives ? new Segment.Stay() : new Segment.Coast()));
        }
        segments.add(before(lines.get(last), Phase.DISPOSAL, lines.get(last).debrisId(), new Segment.End()));
        return segments;
    }

    private static Segment before(MissionEvent line, Phase phase, int objectId, Segment.Action action) {
        return new Segment(phase, objectId, line.epochMjd2000(), line.state(), line.massKg(), 0, 0, action);
    }

    private static int nextDebrisId(List<MissionEvent> lines) {
        return lines.stream()
                .filter(line -> !line.isDeepSpace())
                .findFirst()
                .map(MissionEvent::debrisId)
                .orElse(MissionEvent.DEEP_SPACE);
    }
}
