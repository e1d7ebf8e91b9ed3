package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.risk.Savings;
import kessler.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What fewer launches buy: some of a campaign's missions, unchanged. Every point holds the missions that the rules ask
 * for, so it is valid if the campaign is. A plan for that many launches alone may do better.
 *
 * @param removedFragmentYears left out where there is no figure of risk
 * @param missions their files
 */
public record FrontPoint(
        int launches,
        double spentMeur,
        int removed,
        double removedKg,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double removedFragmentYears,
        List<String> missions) {
    /** Each point adds the launch that gains the most for the objective. */
    static List<FrontPoint> allOf(List<MissionView> missions, Scenario scenario, Optional<Savings> savings) {
        Set<Integer> askedIds = new HashSet<>(scenario.rules().mustRemove());
        scenario.sequences().forEach(sequence -> askedIds.addAll(sequence.debrisIds()));
        List<MissionView> open = missions.stream()
                .filter(mission -> mission.servicer() == null
                        && !mission.fixed()
                        && Collections.disjoint(askedIds, idsOf(List.of(mission))))
                .collect(Collectors.toCollection(ArrayList::new));
        List<FrontPoint> front = new ArrayList<>();
        while (true) {
            Set<String> openFiles = open.stream().map(MissionView::file).collect(Collectors.toSet());
            List<MissionView> taken = missions.stream()
                    .filter(mission -> !openFiles.contains(mission.file()))
                    .toList();
            if (!taken.isEmpty()) {
                front.add(of(taken, savings));
            }
            if (open.isEmpty()) {
                return front;
            }
            open.remove(Collections.max(
                    open,
                    Comparator.<MissionView>comparingDouble(mission -> gain(taken, mission, scenario, savings))
                            .thenComparingDouble(mission -> -mission.costMeur())));
        }
    }

    private static double gain(
            List<MissionView> taken, MissionView added, Scenario scenario, Optional<Savings> savings) {
        return switch (scenario.worths().objective()) {
            case RISK ->
                savings.orElseThrow()
                        .fragmentYearsOf(idsOf(
                                Stream.concat(taken.stream(), Stream.of(added)).toList()));
            case MASS -> added.removedKg();
            case COUNT -> added.visits().size();
            case VALUE ->
                idsOf(List.of(added)).stream().mapToDouble(scenario::valueMeur).sum() - added.costMeur();
        };
    }

    private static FrontPoint of(List<MissionView> taken, Optional<Savings> savings) {
        return new FrontPoint(
                (int) taken.stream()
                        .filter(mission -> mission.servicer() == null)
                        .count(),
                taken.stream().mapToDouble(MissionView::costMeur).sum(),
                idsOf(taken).size(),
                taken.stream().mapToDouble(MissionView::removedKg).sum(),
                savings.map(saved -> saved.fragmentYearsOf(idsOf(taken))).orElse(null),
                taken.stream().map(MissionView::file).toList());
    }

    private static Set<Integer> idsOf(List<MissionView> missions) {
        return missions.stream()
                .flatMap(mission -> mission.visits().stream())
                .map(VisitView::id)
                .collect(Collectors.toSet());
    }
}
