package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import kessler.search.internal.cover.Cover;
import kessler.search.internal.cover.CoverProgramme;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.PlannedMission;

/**
 * The good missions of many anneals, and the best campaign that can be packed from them.
 *
 * <p>It is for campaigns whose launches may all fly at once, so that missions touch only through their objects. Where
 * they must also take turns, as in GTOC9, the programme takes seconds, and whole missions seldom fit together.
 */
final class Recombination {
    private static final Heuristics.Packing SETTINGS = HEURISTICS.packing();

    private final SearchProblem problem;

    /** The cheapest mission to each set of objects. Those last offered come last. */
    private final Map<Set<Integer>, PlannedMission> pool = new LinkedHashMap<>();

    private int fruitless;
    private int skips;

    Recombination(SearchProblem problem) {
        this.problem = problem;
    }

    void offer(List<PlannedMission> missions) {
        for (PlannedMission mission : missions) {
            if (problem.windows().size() > 1 && mission.withinLimits() && isFree(mission)) {
                Set<Integer> objects = objects(mission);
                PlannedMission old = pool.remove(objects);
                pool.put(objects, old != null && costMeur(old) < costMeur(mission) ? old : mission);
            }
        }
        while (pool.size() > SETTINGS.mostMissions()) {
            pool.remove(pool.keySet().iterator().next());
        }
    }

    /** Whether to take this chance to pack. Each packing in vain doubles the chances that pass until the next. */
    boolean isDue() {
        return skips-- <= 0;
    }

    /** A campaign that beats this one, and has its committed missions. */
    Optional<List<PlannedMission>> betterThan(Member best, double seconds, BooleanSupplier stop) {
        if (best.launches() < 2 || best.launches() > problem.windows().size() || !CoverProgramme.isAvailable()) {
            return Optional.empty();
        }
        offer(best.best());
        List<PlannedMission> campaign = new ArrayList<>(
                best.best().stream().filter(each -> !isFree(each)).toList());
        Set<Integer> taken =
                campaign.stream().flatMap(each -> objects(each).stream()).collect(Collectors.toSet());
        List<PlannedMission> missions = pool.values().stream()
                .filter(each -> objects(each).stream().noneMatch(taken::contains))
                .toList();
        double budgetMeur = problem.budgetMeur()
                - campaign.stream()
                        .mapToDouble(PlannedMission::estimatedCostMeur)
                        .sum();
        List<PlannedMission> chosen =
                CoverProgramme.solve(cover(missions, budgetMeur), SETTINGS.nodes(), seconds, stop).chosen().stream()
                        .map(missions::get)
                        .toList();
        List<PlannedMission> own = best.best().stream().filter(this::isFree).toList();
        boolean gains = !best.lawful() || gainMeur(chosen) > (1 + SETTINGS.leastGain()) * gainMeur(own);
        fruitless = gains ? 0 : fruitless + 1;
        skips = Math.min(SETTINGS.mostSkips(), (1 << Math.min(fruitless, Byte.SIZE)) / 2);
        if (!gains || chosen.isEmpty()) {
            return Optional.empty();
        }
        // They come back from the anneal that follows, at what flight has since shown them to cost.
        chosen.forEach(mission -> pool.remove(objects(mission)));
        campaign.addAll(chosen);
        return Optional.of(campaign);
    }

    /** Its elements are only the objects that these missions visit. */
    private Cover cover(List<PlannedMission> missions, double budgetMeur) {
        Map<Integer, Integer> elements = new LinkedHashMap<>();
        missions.forEach(
                mission -> mission.itinerary().debrisIds().forEach(id -> elements.putIfAbsent(id, elements.size())));
        return new Cover(
                elements.keySet().stream().map(this::leavingMeur).toList(),
                missions.stream()
                        .map(mission -> new Cover.Column(
                                mission.itinerary().debrisIds().stream()
                                        .map(elements::get)
                                        .toList(),
                                0,
                                0,
                                1,
                                costMeur(mission),
                                mission.estimatedCostMeur()))
                        .toList(),
                0,
                Math.min(problem.mostLaunches(), problem.windows().size()),
                Math.min(Cover.NO_LIMIT_MEUR, budgetMeur),
                true);
    }

    private double gainMeur(List<PlannedMission> missions) {
        return missions.stream()
                .mapToDouble(mission -> mission.itinerary().debrisIds().stream()
                                .mapToDouble(this::leavingMeur)
                                .sum()
                        - costMeur(mission))
                .sum();
    }

    private double leavingMeur(int debrisId) {
        return problem.mustGo(debrisId)
                ? Objective.mustMeur(problem, debrisId, HEURISTICS.prices().firmMust())
                : problem.costs().worthMeur(debrisId);
    }

    private double costMeur(PlannedMission mission) {
        return mission.estimatedCostMeur() + problem.costs().lateMeur(mission.itinerary());
    }

    private boolean isFree(PlannedMission mission) {
        return problem.assignmentOf(mission.itinerary()).isFree();
    }

    private static Set<Integer> objects(PlannedMission mission) {
        return Set.copyOf(mission.itinerary().debrisIds());
    }
}
