package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Mission;
import kessler.scenario.MassBudget;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.CostModel;
import kessler.search.internal.model.SearchProblem;

/** Cuts flown missions back, from their ends, until they keep the limits on propellant and budget. */
final class Trimming {
    /** A mission that needs any propellant keeps so far inside its tank. */
    private static final double SPARE_KG = 1e-6;

    private final SearchProblem problem;
    private final CostModel costs;

    Trimming(SearchProblem problem) {
        this.problem = problem;
        costs = problem.costs();
    }

    /** The missions that keep the limits and are worth their launch. */
    List<Mission> withinLimits(List<Mission> flown) {
        List<Mission> missions = new ArrayList<>();
        for (Mission mission : flown) {
            Optional<Mission> fitting = Optional.of(mission);
            while (fitting.filter(this::isTooHeavy).isPresent()) {
                fitting = shorter(fitting.get());
            }
            fitting.filter(kept -> worthMeur(kept) > costs.spentMeur(List.of(kept)) - 1e-5)
                    .ifPresent(missions::add);
        }
        while (!missions.isEmpty() && costs.spentMeur(missions) > problem.budgetMeur() - 1e-9) {
            economise(missions);
        }
        return missions;
    }

    /** Drops the stop that saves the most money for the value lost. */
    private void economise(List<Mission> missions) {
        int best = 0;
        double bestRatio = -1;
        for (int index = 0; index < missions.size(); index++) {
            Mission mission = missions.get(index);
            List<Mission> rest = shorter(mission).stream().toList();
            double savedMeur = costs.spentMeur(List.of(mission)) - costs.spentMeur(rest);
            double lostMeur = worthMeur(mission)
                    - rest.stream().mapToDouble(this::worthMeur).sum();
            if (savedMeur / (lostMeur + 1e-9) > bestRatio) {
                bestRatio = savedMeur / (lostMeur + 1e-9);
                best = index;
            }
        }
        Optional<Mission> rest = shorter(missions.remove(best));
        if (rest.isPresent()) {
            missions.add(best, rest.get());
        }
    }

    boolean isTooHeavy(Mission mission) {
        return whyTooHeavy(mission).isPresent();
    }

    Optional<String> whyTooHeavy(Mission mission) {
        Assignment assignment = assignmentOf(mission);
        MassBudget load = assignment.vehicle().needs(mission);
        return mission.deltaVMps() > 0
                ? assignment.whyTooHeavy(load.withPropellant(load.propellantKg() + SPARE_KG))
                : Optional.empty();
    }

    /** Without its first stop or its last, whichever is the smaller loss; empty if it cannot be cut as it was flown. */
    Optional<Mission> shorter(Mission mission) {
        Assignment assignment = assignmentOf(mission);
        if (stops(mission) == 1 || assignment.closed()) {
            return Optional.empty();
        }
        Optional<Mission> late =
                assignment.isLaunched() ? assignment.profile().withoutFirst(mission) : Optional.empty();
        Optional<Mission> early = assignment.profile().withoutLast(mission);
        if (late.isEmpty() || early.isEmpty()) {
            return early.or(() -> late);
        }
        double gainMeur = worthMeur(late.get()) - worthMeur(early.get());
        return gainMeur > 1e-3
                        || (gainMeur > -1e-3
                                && late.get().launchMassKg() < early.get().launchMassKg())
                ? late
                : early;
    }

    private Assignment assignmentOf(Mission mission) {
        return problem.assignmentOf(mission.itinerary());
    }

    /** What it would cost to leave this mission's debris, with those that must go counted as priceless. */
    private double worthMeur(Mission mission) {
        return mission.itinerary().debrisIds().stream()
                        .mapToDouble(id -> costs.worthMeur(id) + (problem.mustGo(id) ? 1e9 : 0))
                        .sum()
                - costs.lateMeur(mission.itinerary());
    }

    private static int stops(Mission mission) {
        return mission.itinerary().visits().size();
    }
}
