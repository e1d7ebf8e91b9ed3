package kessler.messages.view;

import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;

/** Cuts a mission at its debris. Each stretch runs from one debris line to the next, and holds both. */
final class Stretches {
    private Stretches() {}

    static List<List<MissionEvent>> stays(Mission mission) {
        return all(mission).stream().filter(Stretches::isStay).toList();
    }

    static List<List<MissionEvent>> legs(Mission mission) {
        return all(mission).stream().filter(stretch -> !isStay(stretch)).toList();
    }

    private static boolean isStay(List<MissionEvent> stretch) {
        return stretch.get(0).debrisId() == stretch.get(1).debrisId();
    }

    private static List<List<MissionEvent>> all(Mission mission) {
        List<MissionEvent> events = mission.events();
        int[] lines = IntStream.range(0, events.size())
                .filter(line -> !events.get(line).isDeepSpace())
                .toArray();
        return IntStream.range(1, lines.length)
                .mapToObj(index -> events.subList(lines[index - 1], lines[index] + 1))
                .toList();
    }
}
