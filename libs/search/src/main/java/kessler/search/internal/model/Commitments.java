package kessler.search.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import kessler.orbits.RuleKey;
import kessler.orbits.Servicer;
import kessler.scenario.Scenario;
import kessler.scenario.Sequence;
import kessler.transfers.Models;
import kessler.transfers.model.MissionProfile;

/** The vehicles of which the rules settle something: servicers in orbit, and launches with a chosen order. */
final class Commitments {
    private Commitments() {}

    static List<Assignment> of(Scenario scenario, MissionProfile launch) {
        List<Assignment> assignments = new ArrayList<>();
        List<Sequence> sequences = scenario.sequences();
        List<Servicer> servicers = scenario.rules().get(RuleKey.IN_ORBIT);
        for (int index = 0; index < servicers.size(); index++) {
            OptionalInt servicer = OptionalInt.of(index);
            boolean busy = scenario.rules().fixedMissions().stream()
                    .anyMatch(mission -> mission.servicer().equals(servicer));
            Optional<Sequence> order = sequences.stream()
                    .filter(sequence -> sequence.servicer().equals(servicer))
                    .findFirst();
            List<Integer> pinnedIds = Stream.concat(
                            Stream.of(servicers.get(index).atId())
                                    .filter(id -> scenario.removesItsPlace(servicer.getAsInt())),
                            order.stream().flatMap(sequence -> sequence.debrisIds().stream()))
                    .distinct()
                    .toList();
            if (!busy) {
                assignments.add(new Assignment(Models.profile(scenario, servicer), pinnedIds, order.isPresent()));
            }
        }
        sequences.stream()
                .filter(sequence -> sequence.servicer().isEmpty())
                .forEach(sequence -> assignments.add(new Assignment(launch, sequence.debrisIds(), true)));
        return assignments;
    }
}
