package kessler.messages.view;

import java.util.List;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;

/** A leg: its departure burn, any deep-space manoeuvres, and its arrival burn. */
public record LegView(
        int fromId, int toId, double departureMjd2000, double arrivalMjd2000, double deltaVMps, List<BurnView> burns) {

    public static List<LegView> allOf(Mission mission, Rules rules) {
        return Stretches.legs(mission).stream().map(events -> of(events, rules)).toList();
    }

    private static LegView of(List<MissionEvent> events, Rules rules) {
        MissionEvent departure = events.get(0);
        MissionEvent arrival = events.get(events.size() - 1);
        List<BurnView> burns =
                events.stream().map(event -> BurnView.of(event, rules)).toList();
        return new LegView(
                departure.debrisId(),
                arrival.debrisId(),
                departure.epochMjd2000(),
                arrival.epochMjd2000(),
                burns.stream().mapToDouble(BurnView::deltaVMps).sum(),
                burns);
    }
}
