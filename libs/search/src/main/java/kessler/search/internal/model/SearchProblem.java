package kessler.search.internal.model;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.Visit;
import kessler.scenario.Scenario;
import kessler.transfers.Models;
import kessler.transfers.model.TransferModel;

/**
 * What is left to plan, once the rules have set aside fixed missions and objects that may not or cannot be removed.
 * The search knows an object by its index here. Thread-safe.
 */
public final class SearchProblem {
    /** Two burns alone cannot reach a distant drift orbit as cheaply as the estimator thinks. */
    private static final double DEAR_ABOVE_MPS = 600;

    private static final double DEAR_MARKUP = 0.7;

    private final Scenario scenario;
    private final Rules rules;
    private final TransferModel transfers;
    private final Vehicle launcher;

    /** By the id of the first visit. */
    private final Map<Integer, Vehicle> committed = new LinkedHashMap<>();

    private final List<Debris> objects;
    private final List<Debris> targets;
    private final Map<Integer, Integer> indexById = new HashMap<>();
    private final Set<Integer> requiredIds;
    private final List<FreeWindow> windows;

    public SearchProblem(Catalogue catalogue, Rules given) {
        scenario = Scenario.of(catalogue, given);
        rules = scenario.rules();
        rules.requireFits(catalogue);
        transfers = Models.transfers(scenario);
        launcher = new Vehicle(Models.profile(scenario), Optional.empty(), List.of(), false, 0);
        Commitments.of(scenario)
                .forEach(vehicle -> committed.put(vehicle.pinnedIds().get(0), vehicle));
        requiredIds = new TreeSet<>(rules.mustRemove());
        committed.values().stream()
                .filter(Vehicle::closed)
                .forEach(vehicle -> requiredIds.addAll(vehicle.removedBy(vehicle.pinnedIds())));
        List<Integer> pinnedIds = committed.values().stream()
                .flatMap(vehicle -> vehicle.pinnedIds().stream())
                .toList();
        Set<Integer> taken = removedBy(rules.fixedMissions());
        taken.addAll(pinnedIds);
        targets = catalogue.debris().stream()
                .filter(debris -> !taken.contains(debris.id())
                        && scenario.mayRemove(debris.id())
                        && scenario.servicerAt(debris.id()).isEmpty()
                        && transfers.whyUnreachable(debris).isEmpty())
                .toList();
        objects = Stream.concat(targets.stream(), pinnedIds.stream().map(catalogue::get))
                .toList();
        objects.forEach(object -> indexById.put(object.id(), indexById.size()));
        windows = FreeWindow.of(rules);
    }

    public static Set<Integer> removedBy(Collection<Mission> missions) {
        Set<Integer> ids = new HashSet<>();
        missions.forEach(mission -> ids.addAll(mission.itinerary().debrisIds()));
        return ids;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Catalogue catalogue() {
        return scenario.catalogue();
    }

    /** As they bind, which is with a window. */
    public Rules rules() {
        return rules;
    }

    public TransferModel transfers() {
        return transfers;
    }

    /** Whether a leg is just a departure and an arrival, which makes its cost jagged in its epochs. */
    public boolean hasTwoBurnLegs() {
        return rules.maxDsmPerLeg() == 0 && !rules.isElectric() && !rules.tows();
    }

    /** What to plan with for a leg of this estimate. Thin clouds call for dearer legs than the estimator is fitted to. */
    public double guardedMps(double estimateMps) {
        return estimateMps > DEAR_ABOVE_MPS && hasTwoBurnLegs()
                ? estimateMps + DEAR_MARKUP * (estimateMps - DEAR_ABOVE_MPS)
                : estimateMps;
    }

    /** Any new launch whose visits the search chooses. */
    public Vehicle launcher() {
        return launcher;
    }

    /** The servicers in orbit that have no mission yet, and the launches that fly a chosen order. */
    public List<Vehicle> committed() {
        return List.copyOf(committed.values());
    }

    public Vehicle vehicleOf(Itinerary plan) {
        return committed.getOrDefault(plan.visits().get(0).debrisId(), launcher);
    }

    /** The objects that the search may give to any mission. */
    public List<Debris> targets() {
        return targets;
    }

    /** The targets, and then the objects that are pinned to a vehicle. */
    public List<Debris> objects() {
        return objects;
    }

    /** The index of this one among the {@link #objects}, or -1. */
    public int indexOf(int debrisId) {
        return indexById.getOrDefault(debrisId, -1);
    }

    public boolean isTarget(int debrisId) {
        return indexOf(debrisId) >= 0 && indexOf(debrisId) < targets.size();
    }

    /** What every campaign removes: the rules say that it must go, or it is in a chosen order. */
    public Set<Integer> requiredIds() {
        return requiredIds;
    }

    public boolean mustGo(int debrisId) {
        return requiredIds.contains(debrisId);
    }

    /** Where new launches may fly. */
    public List<FreeWindow> windows() {
        return windows;
    }

    /** What the rules' budget leaves for new missions. */
    public double budgetMeur() {
        return rules.budgetMeur().orElse(Double.POSITIVE_INFINITY) - launchCostsMeur(rules.fixedMissions());
    }

    /** The most launches of {@link #launcher} that the rules, the calendar and the number of targets allow. */
    public int mostLaunches() {
        double slotDays = rules.minStayDays() + rules.missionGapDays() + 1e-3;
        double slots = windows.stream()
                .mapToDouble(window -> Math.floor((window.days() + rules.missionGapDays()) / slotDays))
                .sum();
        double allowed = (double) rules.maxLaunches().orElse(Integer.MAX_VALUE)
                - (double) rules.fixedMissions().stream()
                        .filter(Mission::isLaunched)
                        .count();
        double affordable = budgetMeur() / Math.max(1e-9, launcher.costMeur(1, 0));
        double chosen =
                (double) committed.values().stream().filter(Vehicle::isLaunched).count();
        return (int) Math.max(0, Math.min(targets.size(), Math.min(slots, Math.min(allowed, affordable)) - chosen));
    }

    /** Whether there is any new mission to plan. */
    public boolean isOpen() {
        return mostLaunches() > 0 || !committed.isEmpty();
    }

    /** About the most objects that one launch removes. */
    public double usualStops() {
        Heuristics.Pilots usual = HEURISTICS.pilots();
        return Math.min(
                rules.tows() ? usual.towsInTank() : usual.legsInTank(),
                launcher.profile().mostStops());
    }

    public double launchCostsMeur(Collection<Mission> missions) {
        return missions.stream().mapToDouble(rules::missionCostMeur).sum();
    }

    /** What it costs to leave every object of the catalogue but these. */
    public double leftCostMeur(Set<Integer> removedIds) {
        return catalogue().debris().stream()
                .filter(debris -> !removedIds.contains(debris.id()))
                .mapToDouble(debris -> scenario.valueMeur(debris.id()))
                .sum();
    }

    /** What these missions cost, with every object that they leave. */
    public double costMeur(List<Mission> missions) {
        return launchCostsMeur(missions) + leftCostMeur(removedBy(missions));
    }

    /** The objects that a plan removes. */
    public List<Integer> removedBy(Itinerary plan) {
        return vehicleOf(plan).removedBy(plan.debrisIds());
    }

    /** A flown mission's visits, after one to the place that its servicer leaves if it does not remove that. */
    public Itinerary planOf(Mission mission) {
        List<Visit> visits = new ArrayList<>(mission.itinerary().visits());
        OptionalInt servicer = mission.servicer();
        List<Servicer> servicers = rules.get(RuleKey.IN_ORBIT);
        if (servicer.isPresent() && servicer.getAsInt() < servicers.size()) {
            int placeId = servicers.get(servicer.getAsInt()).atId();
            if (visits.stream().noneMatch(visit -> visit.debrisId() == placeId)) {
                visits.add(0, new Visit(placeId, mission.startMjd2000(), mission.startMjd2000()));
            }
        }
        return new Itinerary(visits);
    }

    /** When a planned mission is launched. */
    public double startMjd2000(Itinerary plan) {
        Visit first = plan.visits().get(0);
        return first.arrivalMjd2000()
                - vehicleOf(plan)
                        .profile()
                        .launch(catalogue().get(first.debrisId()), first.arrivalMjd2000())
                        .days();
    }

    /** When its last tow and its disposal are over. */
    public double endMjd2000(Itinerary plan) {
        Visit last = plan.visits().get(plan.visits().size() - 1);
        double days = vehicleOf(plan)
                .profile()
                .end(catalogue().get(last.debrisId()), last.arrivalMjd2000())
                .days();
        return days == 0 ? plan.endMjd2000() : last.arrivalMjd2000() + rules.minStayDays() + days;
    }
}
