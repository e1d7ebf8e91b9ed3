package kessler.scenario;

import java.util.List;
import kessler.motion.Ephemeris;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Rules;
import kessler.orbits.Segment;

/** Fixed missions of the earth model that no longer meet their objects, as happens with every newer catalogue. */
final class StaleMissions {
    private static final double MEETS_M = 100;

    private StaleMissions() {}

    static List<Mission> among(Rules rules, Catalogue catalogue, Ephemeris ephemeris) {
        if (!rules.isEarth()) {
            return List.of();
        }
        rules.requireFits(catalogue);
        return rules.fixedMissions().stream()
                .filter(mission -> mission.model() != Model.EARTH || !meetsItsObjects(mission, catalogue, ephemeris))
                .toList();
    }

    private static boolean meetsItsObjects(Mission timeline, Catalogue catalogue, Ephemeris ephemeris) {
        return timeline.segments().stream()
                .filter(segment -> segment.action() instanceof Segment.Stay)
                .allMatch(stay -> catalogue.find(stay.objectId()).stream()
                        .map(debris -> ephemeris.orbitOf(debris).stateAt(stay.epochMjd2000()))
                        .anyMatch(
                                state -> state.positionM().distance(stay.state().positionM()) <= MEETS_M));
    }

    static Rules without(Rules rules, List<Mission> stale) {
        if (stale.isEmpty()) {
            return rules;
        }

        for (Mission mission : stale) {
            if (mission.endMjd2000() < rules.windowStartMjd2000()) {
                throw new InputException("fixed_missions has one that ended on " + Epochs.toDate(mission.endMjd2000())
                        + ", before the window opens, and that does not meet this catalogue's orbits. If it was flown,"
                        + " list " + mission.itinerary().debrisIds() + " in already_removed in its place");
            }
        }
        return rules.toBuilder()
                .fixedMissions(rules.fixedMissions().stream()
                        .filter(mission -> !stale.contains(mission))
                        .toList())
                .build();
    }
}
