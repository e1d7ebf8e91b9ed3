package kessler.transfers.stress;

import java.util.List;
import java.util.Optional;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.scenario.Scenario;

/**
 * Refuses a mission that was flown for another vehicle or to other orbits, since every figure is measured from it. This is
 * no validation, which would take longer than the stress test itself.
 */
final class Provenance {
    private static final double MEETS_M = 1000;

    private Provenance() {}

    static void require(String file, Mission mission, Scenario scenario) {
        Optional<String> fault =
                mission.model() == Model.GTOC9 ? Optional.of("is one of GTOC9's") : fault(mission, scenario);
        if (fault.isPresent()) {
            throw new InputException(file + " " + fault.get()
                    + ". Give the catalogue and rules that it was planned with," + " or plan it again from this one");
        }
    }

    private static Optional<String> fault(Mission timeline, Scenario scenario) {
        Rules rules = scenario.rules();
        if (timeline.ispS() != rules.ispS()
                || timeline.thrustN() != rules.find(RuleKey.THRUST_N).orElse(0.0)
                || timeline.servicer().orElse(-1) >= rules.get(RuleKey.IN_ORBIT).size()
                || has(timeline, Segment.Phase.TOW) != rules.tows()) {
            return Optional.of("was flown by another servicer than that of these rules");
        }
        List<Segment> stays = timeline.segments().stream()
                .filter(segment -> segment.action() instanceof Segment.Stay)
                .toList();
        if (stays.isEmpty()) {
            return Optional.of("removes nothing");
        }
        return stays.stream()
                .filter(stay -> !meetsItsObject(stay, scenario))
                .findFirst()
                .map(stay -> "does not meet object " + stay.objectId() + " on this catalogue's orbit");
    }

    private static boolean has(Mission timeline, Segment.Phase phase) {
        return timeline.segments().stream().anyMatch(segment -> segment.phase() == phase);
    }

    private static boolean meetsItsObject(Segment stay, Scenario scenario) {
        return scenario.catalogue().find(stay.objectId()).isPresent()
                && scenario.orbit(stay.objectId())
                                .stateAt(stay.epochMjd2000())
                                .positionM()
                                .distance(stay.state().positionM())
                        <= MEETS_M;
    }
}
