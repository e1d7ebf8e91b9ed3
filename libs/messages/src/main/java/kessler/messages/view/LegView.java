package kessler.messages.view;

import java.util.List;
import kessler.orbits.Mission;
import kessler.orbits.Mission.Part;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;

/**
 * The transfer to a visit, from the one before or from the place of a servicer in orbit. After a tow, it departs when the hand-over ends.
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
        return mission.legs().stream()
                .map(leg -> of(fromId(leg, mission, rules), leg, mission, rules))
                .toList();
    }

    private static int fromId(Part leg, Mission mission, Rules rules) {
        return leg.firstIndex() > 0
                ? mission.segments().get(leg.firstIndex() - 1).objectId()
                : rules.get(RuleKey.IN_ORBIT)
                        .get(mission.servicer().orElseThrow())
                        .atId();
    }

    private static LegView of(int fromId, Part leg, Mission mission, Rules rules) {
        return new LegView(
                fromId,
                leg.objectId(),
                leg.startMjd2000(),
                leg.endMjd2000(),
                leg.segments().stream()
                        .filter(segment -> !(segment.action() instanceof Segment.Coast))
                        .mapToDouble(mission::deltaVMps)
                        .sum(),
                Altitudes.lowestKm(leg, mission),
                BurnView.allOf(leg, rules.exhaustSpeedMps()));
    }
}
