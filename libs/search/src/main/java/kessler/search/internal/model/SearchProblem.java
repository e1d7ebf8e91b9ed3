package kessler.search.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scenario.Scenario;
import kessler.transfers.Models;
import kessler.transfers.model.Terrain;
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
    private final Terrain terrain;
    private final CostModel costs;
    private final boolean pricedByCount;
    private final Assignment launcher;

    private final List<Assignment> committed;

    private final List<Debris> objects;
    private final List<Debris> targets;
    private final Map<Integer, Integer> indexById = new HashMap<>();
    private final Set<Integer> requiredIds;
    private final List<FreeWindow> windows;
    private final double[] worthsMeur;
    private final OptionalDouble typicalWorthMeur;

    public SearchProblem(Catalogue catalogue, Rules given) {
        scenario = Scenario.of(catalogue, given);
        rules = scenario.rules();
        rules.requireFits(catalogue);
        transfers = Models.transfers(scenario);
        launcher = new Assignment(Models.profile(scenario), List.of(), false);
        terrain = transfers.terrain();
        costs = new CostModel(scenario);
        pricedByCount = launcher.profile().hasLikeStops()
                && costs.isQuadratic()
                && Double.isInfinite(launcher.vehicle().lifeDays());
        committed = Commitments.of(scenario, launcher.profile());
        requiredIds = new TreeSet<>(rules.mustRemove());
        committed.stream().filter(Assignment::closed).forEach(assignment -> requiredIds.addAll(assignment.pinnedIds()));
        List<Integer> pinnedIds = committed.stream()
                .flatMap(assignment -> assignment.pinnedIds().stream())
                .toList();
        Set<Integer> taken = removedBy(rules.fixedMissions());
        taken.addAll(pinnedIds);
        targets = catalogue.debris().stream()
                .filter(debris -> !taken.contains(debris.id())
                        && scenario.targets().contains(debris.id())
                        && scenario.servicerAt(debris.id()).isEmpty()
                        && transfers.whyUnreachable(debris).isEmpty())
                .toList();
        objects = Stream.concat(targets.stream(), pinnedIds.stream().map(catalogue::get))
                .toList();
        objects.forEach(object -> indexById.put(object.id(), indexById.size()));
        windows = FreeWindow.of(rules);
        worthsMeur = targets.stream()
                .mapToDouble(target -> costs.worthMeur(target.id()))
                .toArray();
        double[] risingMeur = Arrays.stream(worthsMeur).sorted().toArray();
        int reach = (int) Math.min(risingMeur.length, Math.max(1, (mostLaunches() + committed.size()) * usualStops()));
        typicalWorthMeur = (pricedByCount
                        ? Arrays.stream(worthsMeur)
                        : Arrays.stream(risingMeur).skip(risingMeur.length - reach))
                .filter(meur -> meur > 0)
                .average();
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

    public Terrain terrain() {
        return terrain;
    }

    public CostModel costs() {
        return costs;
    }

    /** Whether the number of its stops and the sum of its Δv are all that a mission's mass and cost depend on. */
    public boolean isPricedByCount() {
        return pricedByCount;
    }

    /** What to plan with for a leg of this estimate. Thin clouds call for dearer legs than the estimator is fitted to. */
    public double guardedMps(double estimateMps) {
        return estimateMps > DEAR_ABOVE_MPS && terrain.twoBurnLegs()
                ? estimateMps + DEAR_MARKUP * (estimateMps - DEAR_ABOVE_MPS)
                : estimateMps;
    }

    /** Any new launch whose visits the search chooses. */
    public Assignment launcher() {
        return launcher;
    }

    /** The servicers in orbit that have no mission yet, and the launches that fly a chosen order. */
    public List<Assignment> committed() {
        return committed;
    }

    /** Launches are alike, but for those with a chosen order. */
    public Assignment assignmentOf(Itinerary plan) {
        for (Assignment assignment : committed) {
            if (assignment.servicer().equals(plan.servicer())
                    && (!assignment.isLaunched()
                            || assignment
                                    .pinnedIds()
                                    .contains(plan.visits().get(0).debrisId()))) {
                return assignment;
            }
        }
        return launcher;
    }

    /**
     * A plan that was made for other rules, or saved before plans named their vehicle, as one for this problem. Such a plan
     * began with a visit to its servicer's place, even if it did not remove that.
     */
    public Optional<Itinerary> adopted(Itinerary plan) {
        OptionalInt servicer = plan.servicer();
        List<Visit> visits = new ArrayList<>();
        for (Visit visit : plan.visits()) {
            if (scenario.servicerAt(visit.debrisId()).isPresent()) {
                servicer = scenario.servicerAt(visit.debrisId());
                visits.clear();
            }
            if (indexOf(visit.debrisId()) >= 0) {
                visits.add(visit);
            }
        }
        return visits.isEmpty()
                ? Optional.empty()
                : Optional.of(new Itinerary(
                        assignmentOf(new Itinerary(servicer, visits)).servicer(), visits));
    }

    /** Why no mission may, or can, remove this object. */
    public Optional<String> whyNoTarget(int debrisId) {
        return scenario.targets()
                .whyNot(debrisId)
                .or(() -> transfers.whyUnreachable(catalogue().get(debrisId)));
    }

    /** The objects that the search may give to any mission. */
    public List<Debris> targets() {
        return targets;
    }

    /** A copy of the targets' worths when the window opens. */
    public double[] worthsMeur() {
        return worthsMeur.clone();
    }

    /** Of the targets that a campaign is likely to take; empty if none is worth anything. */
    public OptionalDouble typicalWorthMeur() {
        return typicalWorthMeur;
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
        return rules.budgetMeur().orElse(Double.POSITIVE_INFINITY) - costs.spentMeur(rules.fixedMissions());
    }

    /** The most launches of {@link #launcher} that the rules, the calendar and the number of targets allow. */
    public int mostLaunches() {
        double slotDays = rules.minStayDays() + rules.missionGapDays() + 1e-3;
        double slots = windows.stream()
                .mapToDouble(window -> Math.floor((window.days() + rules.missionGapDays()) / slotDays))
                .sum();
        double allowed = (double) rules.maxLaunches()
                        .orElse(scenario.worths().usualLaunches().orElse(Integer.MAX_VALUE))
                - (double) rules.fixedMissions().stream()
                        .filter(Mission::isLaunched)
                        .count();
        double affordable = budgetMeur() / Math.max(1e-9, leastLaunchMeur());
        double chosen =
                (double) committed.stream().filter(Assignment::isLaunched).count();
        return (int) Math.max(0, Math.min(targets.size(), Math.min(slots, Math.min(allowed, affordable)) - chosen));
    }

    /** No launch that removes anything costs less. */
    public double leastLaunchMeur() {
        return pricedByCount ? launcher.costMeur(1, 0) : costs.emptyLaunchMeur();
    }

    /** Whether there is any new mission to plan. */
    public boolean isOpen() {
        return mostLaunches() > 0 || !committed.isEmpty();
    }

    /** About the most objects that one launch removes. */
    public double usualStops() {
        return Math.min(terrain.legsInTank(), launcher.profile().mostStops());
    }

    /** When a planned mission is launched. */
    public double startMjd2000(Itinerary plan) {
        Visit first = plan.visits().get(0);
        return first.arrivalMjd2000()
                - assignmentOf(plan)
                        .profile()
                        .launch(catalogue().get(first.debrisId()), first.arrivalMjd2000())
                        .days();
    }

    /** When its last tow and its disposal are over. */
    public double endMjd2000(Itinerary plan) {
        Visit last = plan.visits().get(plan.visits().size() - 1);
        double days = assignmentOf(plan)
                .profile()
                .end(catalogue().get(last.debrisId()), last.arrivalMjd2000())
                .days();
        return days == 0 ? plan.endMjd2000() : last.arrivalMjd2000() + rules.minStayDays() + days;
    }
}
