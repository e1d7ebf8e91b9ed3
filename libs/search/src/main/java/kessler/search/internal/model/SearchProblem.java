package kessler.search.internal.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.Rules;

/**
 * What is left to plan, once the rules have set aside fixed missions and objects that may not or cannot be removed.
 * The search knows a target by its index here. Thread-safe.
 */
public final class SearchProblem {
    private final Catalogue catalogue;
    private final Rules rules;
    private final List<Debris> targets;
    private final Map<Integer, Integer> indexById = new HashMap<>();
    private final List<FreeWindow> windows;

    public SearchProblem(Catalogue catalogue, Rules rules) {
        this.catalogue = catalogue;
        this.rules = rules;
        Set<Integer> taken = removedBy(rules.fixedMissions());
        taken.addAll(rules.mustNotRemove());
        targets = catalogue.debris().stream()
                .filter(debris -> !taken.contains(debris.id()) && isReachable(debris))
                .toList();
        for (Debris target : targets) {
            indexById.put(target.id(), indexById.size());
        }
        windows = FreeWindow.of(rules);
    }

    public static Set<Integer> removedBy(Collection<Mission> missions) {
        Set<Integer> ids = new HashSet<>();
        missions.forEach(mission -> ids.addAll(mission.itinerary().debrisIds()));
        return ids;
    }

    /** Whether the object keeps above the pericentre limit, which holds at every stay too. */
    public boolean isReachable(Debris debris) {
        return debris.elements().semiMajorAxisM() * (1 - debris.elements().eccentricity()) > rules.minPericentreM() + 1;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Rules rules() {
        return rules;
    }

    public List<Debris> targets() {
        return targets;
    }

    /** The index of this object among the targets, or -1. */
    public int indexOf(int debrisId) {
        return indexById.getOrDefault(debrisId, -1);
    }

    public List<FreeWindow> windows() {
        return windows;
    }

    /** What the rules' budget leaves for new missions. */
    public double budgetMeur() {
        return rules.budgetMeur().orElse(Double.POSITIVE_INFINITY) - launchCostsMeur(rules.fixedMissions());
    }

    /** The most new missions that the rules, the calendar and the number of targets allow. */
    public int mostLaunches() {
        double slotDays = rules.minStayDays() + rules.missionGapDays() + 1e-3;
        double slots = windows.stream()
                .mapToDouble(window -> Math.floor((window.days() + rules.missionGapDays()) / slotDays))
                .sum();
        double allowed = (double) rules.maxLaunches().orElse(Integer.MAX_VALUE)
                - rules.fixedMissions().size();
        double cheapestMeur = Math.max(1e-9, Vehicle.costMeur(rules, 1, 0));
        return (int)
                Math.max(0, Math.min(Math.min(slots, targets.size()), Math.min(allowed, budgetMeur() / cheapestMeur)));
    }

    public double launchCostsMeur(Collection<Mission> missions) {
        return missions.stream()
                .mapToDouble(mission -> rules.missionCostMeur(mission.launchMassKg()))
                .sum();
    }

    /** What it costs to leave every object of the catalogue but these. */
    public double leftCostMeur(Set<Integer> removedIds) {
        return catalogue.debris().stream()
                .filter(debris -> !removedIds.contains(debris.id()))
                .mapToDouble(debris -> rules.valueMeur(debris.id()))
                .sum();
    }

    /** What these missions cost, with every object that they leave. */
    public double costMeur(List<Mission> missions) {
        return launchCostsMeur(missions) + leftCostMeur(removedBy(missions));
    }

    public boolean mustGo(int debrisId) {
        return rules.mustRemove().contains(debrisId);
    }
}
