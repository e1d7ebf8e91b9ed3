package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scenario.Costs;
import kessler.scenario.MassBudget;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;

/** Cuts flown missions back, from their ends, until they keep the limits on propellant and budget. */
final class Trimming {
    /** A mission that needs any propellant keeps so far inside its tank. */
    private static final double SPARE_KG = 1e-6;

    private final SearchProblem problem;
    private final Rules rules;

    Trimming(SearchProblem problem) {
        this.problem = problem;
        rules = problem.rules();
    }

    /** The missions that keep the limits and are worth their launch. */
    List<Mission> withinLimits(List<Mission> flown) {
        List<Mission> missions = new ArrayList<>();
        for (Mission mission : flown) {
            Optional<Mission> fitting = Optional.of(mission);
            while (fitting.filter(this::isTooHeavy).isPresent()) {
                fitting = shorter(fitting.get());
            }
            fitting.filter(kept -> lossMeur(kept) > Costs.of(rules, kept).totalMeur() - 1e-5)
                    .ifPresent(missions::add);
        }
        while (!missions.isEmpty() && problem.launchCostsMeur(missions) > problem.budgetMeur() - 1e-9) {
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
            double savedMeur = problem.launchCostsMeur(List.of(mission)) - problem.launchCostsMeur(rest);
            double lostMeur = lossMeur(mission)
                    - rest.stream().mapToDouble(this::lossMeur).sum();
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
        kessler.scenario.Vehicle vehicle = vehicleOf(mission).profile().vehicle();
        MassBudget load = vehicle.needs(mission);
        return mission.deltaVMps() > 0
                && vehicle.brokenBy(load.withPropellant(load.propellantKg() + SPARE_KG))
                        .isPresent();
    }

    /** Without its first stop or its last, whichever is the smaller loss; empty if it cannot be cut as it was flown. */
    Optional<Mission> shorter(Mission mission) {
        Vehicle vehicle = vehicleOf(mission);
        if (stops(mission) == 1 || vehicle.closed()) {
            return Optional.empty();
        }
        Optional<Mission> late = vehicle.isLaunched() ? vehicle.profile().withoutFirst(mission) : Optional.empty();
        Optional<Mission> early = vehicle.profile().withoutLast(mission);
        if (late.isEmpty() || early.isEmpty()) {
            return early.or(() -> late);
        }
        double gainMeur = lossMeur(late.get()) - lossMeur(early.get());
        return gainMeur > 1e-3
                        || (gainMeur > -1e-3
                                && late.get().launchMassKg() < early.get().launchMassKg())
                ? late
                : early;
    }

    private Vehicle vehicleOf(Mission mission) {
        return problem.vehicleOf(mission.itinerary());
    }

    /** What it would cost to leave this mission's debris, with those that must go counted as priceless. */
    private double lossMeur(Mission mission) {
        return mission.itinerary().debrisIds().stream()
                .mapToDouble(id -> problem.worthMeur(id) + (problem.mustGo(id) ? 1e9 : 0))
                .sum();
    }

    private static int stops(Mission mission) {
        return mission.itinerary().visits().size();
    }
}
