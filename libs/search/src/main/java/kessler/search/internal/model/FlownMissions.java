package kessler.search.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kessler.orbits.Epochs;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.State;
import kessler.orbits.Visit;

/** Quick checks of missions that were flown earlier, perhaps to other orbits or under other rules. */
public final class FlownMissions {
    /** As near as a valid mission comes to an object. */
    private static final double MEETS_M = 100;

    private FlownMissions() {}

    /** Why the mission cannot be a part of a campaign as it is. A validator may still find other faults. */
    public static Optional<String> whyStale(SearchProblem problem, Mission mission) {
        Rules rules = problem.rules();
        if (mission.model() != rules.get(RuleKey.MODEL)) {
            return Optional.of("it was flown under another model");
        }
        List<Visit> visits = mission.itinerary().visits();
        for (int stop = 0; stop < visits.size(); stop++) {
            Visit visit = visits.get(stop);
            int id = visit.debrisId();
            if (problem.catalogue().find(id).isEmpty() || !meets(problem, mission, visit)) {
                return Optional.of("it does not meet debris " + id + " where this catalogue has it");
            }
            if (visit.departureMjd2000() - visit.arrivalMjd2000()
                    < problem.scenario().stayDays(id) - 1e-6) {
                return Optional.of("its stay at debris " + id + " is shorter than min_stay_days");
            }
            if (stop > 0 && visit.arrivalMjd2000() - visits.get(stop - 1).arrivalMjd2000() > rules.maxLegDays()) {
                return Optional.of("its leg to debris " + id + " is longer than max_leg_days");
            }
        }
        if (mission.startMjd2000() < rules.windowStartMjd2000() || mission.endMjd2000() > rules.windowEndMjd2000()) {
            return Optional.of("it flies from " + Epochs.toDate(mission.startMjd2000()) + " to "
                    + Epochs.toDate(mission.endMjd2000()) + ", which is not between window_start and window_end");
        }
        if (!problem.terrain().steady()) {
            return Optional.empty();
        }
        double lastKg = mission.last().massKg();
        if (lastKg < rules.dryMassKg()) {
            return Optional.of("it ends with " + Math.round(lastKg) + " kg, which is less than dry_mass_kg");
        }
        double propellantKg = problem.launcher().propellantKg(mission);
        return propellantKg > rules.maxPropellantKg()
                ? Optional.of("it carries " + Math.round(propellantKg)
                        + " kg of propellant, which is more than max_propellant_kg")
                : Optional.empty();
    }

    private static boolean meets(SearchProblem problem, Mission mission, Visit visit) {
        State there = problem.scenario().orbit(visit.debrisId()).stateAt(visit.arrivalMjd2000());
        return mission.segments().stream()
                .anyMatch(segment -> segment.epochMjd2000() == visit.arrivalMjd2000()
                        && segment.state().positionM().distance(there.positionM()) <= MEETS_M);
    }

    /** The orders of these missions, less the objects that are gone, as far as there are vehicles for them. */
    public static List<Itinerary> plans(SearchProblem problem, List<Mission> missions) {
        List<Itinerary> plans = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Mission mission : missions) {
            List<Visit> visits = mission.itinerary().visits().stream()
                    .filter(visit -> seen.add(visit.debrisId()))
                    .toList();
            boolean room = plans.stream()
                            .filter(plan -> problem.assignmentOf(plan).isFree())
                            .count()
                    < problem.mostLaunches();
            if (!visits.isEmpty()) {
                problem.adopted(mission.itinerary().with(visits))
                        .filter(plan -> room || !problem.assignmentOf(plan).isFree())
                        .ifPresent(plans::add);
            }
        }
        return plans;
    }
}
