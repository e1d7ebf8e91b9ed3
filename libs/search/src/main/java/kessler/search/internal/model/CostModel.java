package kessler.search.internal.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Objective;
import kessler.orbits.Rules;
import kessler.scenario.Costs;
import kessler.scenario.Scenario;

/**
 * What campaigns cost, and what their removals are worth. Thread-safe.
 *
 * <p>The search minimises a campaign's <em>loss</em>: its money, the worth of what it leaves, and the worth that its
 * removals have lost by their dates. Under the objective of value that is the rules' cost. Under any other, worths are so
 * large that money only breaks ties, and the loss is never shown.
 */
public final class CostModel {
    private final Scenario scenario;
    private final Rules rules;

    /** When the window opens, in the order of the catalogue. */
    private final Map<Integer, Double> worthsMeur = new LinkedHashMap<>();

    private final boolean worthFalls;

    CostModel(Scenario scenario) {
        this.scenario = scenario;
        rules = scenario.rules();
        boolean allCount = scenario.worths().objective() == Objective.VALUE;
        for (Debris debris : scenario.catalogue().debris()) {
            worthsMeur.put(
                    debris.id(),
                    allCount || scenario.targets().contains(debris.id())
                            ? scenario.worths().worthMeur(debris.id(), rules.windowStartMjd2000())
                            : 0);
        }
        worthFalls = worthsMeur.keySet().stream().anyMatch(id -> lateMeur(id, rules.windowEndMjd2000()) > 0);
    }

    /** If it were removed as the window opens. */
    public double worthMeur(int debrisId) {
        return worthsMeur.getOrDefault(debrisId, 0.0);
    }

    /** How much less it is worth on this date. */
    public double lateMeur(int debrisId, double mjd2000) {
        double worthMeur = worthMeur(debrisId);
        return worthMeur == 0 ? 0 : Math.max(0, worthMeur - scenario.worths().worthMeur(debrisId, mjd2000));
    }

    public double lateMeur(Itinerary mission) {
        return worthFalls
                ? mission.visits().stream()
                        .mapToDouble(visit -> lateMeur(visit.debrisId(), visit.arrivalMjd2000()))
                        .sum()
                : 0;
    }

    public boolean worthFalls() {
        return worthFalls;
    }

    /** Whether a longer mission costs more. */
    public boolean daysCost() {
        return launchMeur(0, 0, 1) > emptyLaunchMeur();
    }

    /** No launch costs less. */
    public double emptyLaunchMeur() {
        return launchMeur(0, 0, 0);
    }

    /** Of a launch with this much beside its dry mass. */
    public double launchMeur(double loadKg, int kits, double days) {
        return Costs.of(rules, true, rules.dryMassKg() + loadKg, kits, days).totalMeur();
    }

    /** Whether a launch costs the rules' base and their price for the square of its load, and objects are worth money. */
    boolean isQuadratic() {
        return scenario.worths().objective() == Objective.VALUE
                && Math.abs(launchMeur(1, 1, 1) - rules.baseCostMeur() - rules.alphaMeurPerKg2()) < 1e-12;
    }

    public double spentMeur(Collection<Mission> missions) {
        return Costs.totalMeur(rules, missions);
    }

    /** The worth of every object of the catalogue but these. */
    public double leftMeur(Set<Integer> removedIds) {
        return worthsMeur.entrySet().stream()
                .filter(object -> !removedIds.contains(object.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    public double lossMeur(List<Mission> missions) {
        return spentMeur(missions)
                + leftMeur(SearchProblem.removedBy(missions))
                + missions.stream()
                        .mapToDouble(mission -> lateMeur(mission.itinerary()))
                        .sum();
    }

    /** What the rules count for a campaign that spends so much and removes these. */
    public double costMeur(double spentMeur, Set<Integer> removedIds) {
        return spentMeur
                + worthsMeur.keySet().stream()
                        .filter(id -> !removedIds.contains(id))
                        .mapToDouble(scenario::valueMeur)
                        .sum();
    }
}
