package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Mission;
import kessler.orbits.MissionEvent;
import kessler.orbits.Rules;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;
import kessler.transfers.Burn;
import kessler.transfers.Leg;
import kessler.transfers.MissionAssembly;

/** Cuts flown missions back, from their ends, until they keep the limits on propellant and budget. */
final class Trimming {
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
            Mission fitting = mission;
            while (propellantKg(fitting) > rules.maxPropellantKg() - 1e-6 && stops(fitting) > 1) {
                fitting = shorter(fitting);
            }
            if (lossMeur(fitting) > rules.missionCostMeur(fitting.launchMassKg()) - 1e-5) {
                missions.add(fitting);
            }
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
            List<Mission> rest = stops(mission) > 1 ? List.of(shorter(mission)) : List.of();
            double savedMeur = problem.launchCostsMeur(List.of(mission)) - problem.launchCostsMeur(rest);
            double lostMeur = lossMeur(mission)
                    - rest.stream().mapToDouble(this::lossMeur).sum();
            if (savedMeur / (lostMeur + 1e-9) > bestRatio) {
                bestRatio = savedMeur / (lostMeur + 1e-9);
                best = index;
            }
        }
        Mission mission = missions.remove(best);
        if (stops(mission) > 1) {
            missions.add(best, shorter(mission));
        }
    }

    /** Without its first stop or its last, whichever is the smaller loss. */
    private Mission shorter(Mission mission) {
        List<Leg> legs = legsOf(mission);
        Mission late = legs.size() > 1
                ? MissionAssembly.of(rules, legs.subList(1, legs.size()))
                : MissionAssembly.alone(rules, legs.get(0).to(), legs.get(0).arrivalMjd2000());
        Mission early = legs.size() > 1
                ? MissionAssembly.of(rules, legs.subList(0, legs.size() - 1))
                : MissionAssembly.alone(rules, legs.get(0).from(), mission.startMjd2000());
        double gainMeur = lossMeur(late) - lossMeur(early);
        return gainMeur > 1e-3 || (gainMeur > -1e-3 && late.launchMassKg() < early.launchMassKg()) ? late : early;
    }

    private List<Leg> legsOf(Mission mission) {
        List<Leg> legs = new ArrayList<>();
        List<MissionEvent> events = mission.events();
        int departure = 1;
        while (departure < events.size() - 1) {
            int arrival = departure + 1;
            while (events.get(arrival).isDeepSpace()) {
                arrival++;
            }
            legs.add(new Leg(
                    problem.catalogue().get(events.get(departure).debrisId()),
                    problem.catalogue().get(events.get(arrival).debrisId()),
                    events.subList(departure, arrival + 1).stream()
                            .map(event -> new Burn(event.epochMjd2000(), event.state(), event.burnMps()))
                            .toList()));
            departure = arrival + 1;
        }
        return legs;
    }

    /** What it would cost to leave this mission's debris, with those that must go counted as priceless. */
    private double lossMeur(Mission mission) {
        return mission.itinerary().debrisIds().stream()
                .mapToDouble(id -> rules.valueMeur(id) + (rules.mustRemove().contains(id) ? 1e9 : 0))
                .sum();
    }

    private double propellantKg(Mission mission) {
        return Vehicle.propellantKg(rules, stops(mission), mission.launchMassKg());
    }

    private static int stops(Mission mission) {
        return mission.itinerary().visits().size();
    }
}
