package kessler.messages.view;

import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Timeline;
import kessler.orbits.Timeline.Part;

/**
 * The transfer from one visit to the next. After a tow, it departs when the hand-over ends.
 *
 * @param deltaVMps the engine's, with no make-up of drag
 * @param lowestAltitudeKm the lowest mean perigee on the way
 * @param burns the departure burn, any deep-space manoeuvres, and the arrival burn; none on an electric leg
 */
public record LegView(
        int fromId,
        int toId,
        double departureMjd2000,
        double arrivalMjd2000,
        double deltaVMps,
        double lowestAltitudeKm,
        List<BurnView> burns) {

    public static List<LegView> allOf(Mission mission, Rules rules) {
        return allOf(Timelines.of(mission, rules.ispS()));
    }

    static List<LegView> allOf(Timeline timeline) {
        List<Part> stays = Timelines.stays(timeline);
        List<Part> legs = Timelines.legs(timeline);
        return IntStream.range(0, legs.size())
                .mapToObj(index -> of(stays.get(index).objectId(), legs.get(index), timeline))
                .toList();
    }

    private static LegView of(int fromId, Part leg, Timeline timeline) {
        return new LegView(
                fromId,
                leg.objectId(),
                leg.startMjd2000(),
                leg.endMjd2000(),
                leg.segments().stream()
                        .filter(segment -> !(segment.action() instanceof Segment.Coast))
                        .mapToDouble(timeline::deltaVMps)
                        .sum(),
                Altitudes.lowestKm(leg, timeline),
                BurnView.allOf(leg, timeline));
    }
}
