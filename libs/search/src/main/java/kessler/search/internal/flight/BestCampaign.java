package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import kessler.orbits.Mission;
import kessler.search.internal.model.SearchProblem;

/** The cheapest flown campaign that the host has accepted. */
public final class BestCampaign {
    private final SearchProblem problem;
    private final FlightHost host;
    private final Pace validation = new Pace(0);
    private List<Mission> missions = List.of();
    private double costMeur = Double.POSITIVE_INFINITY;

    BestCampaign(SearchProblem problem, FlightHost host) {
        this.problem = problem;
        this.host = host;
    }

    /** In order of launch, the fixed ones included; empty if there is no campaign yet. */
    public List<Mission> missions() {
        return missions;
    }

    public List<Mission> newMissions() {
        return missions.stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .toList();
    }

    /** Offers those of an earlier campaign's missions that remove only this problem's targets, each once. */
    public void offerGiven(List<Mission> given) {
        List<Mission> usable = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Mission mission : given) {
            boolean fresh =
                    mission.itinerary().debrisIds().stream().allMatch(id -> problem.indexOf(id) >= 0 && seen.add(id));
            if (fresh && usable.size() < problem.mostLaunches()) {
                usable.add(mission);
            }
        }
        offer(usable);
    }

    /** Keeps a campaign of these new missions and the fixed ones, if it is the cheapest so far and is accepted. */
    void offer(List<Mission> fresh) {
        List<Mission> all = Stream.concat(problem.rules().fixedMissions().stream(), fresh.stream())
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList();
        double offeredMeur = problem.costMeur(all);
        if (!all.isEmpty()
                && offeredMeur < costMeur
                && SearchProblem.removedBy(all).containsAll(problem.rules().mustRemove())) {
            long startNs = System.nanoTime();
            if (host.accepts(all)) {
                missions = all;
                costMeur = offeredMeur;
            }
            validation.learn(
                    Pace.workOf(all.stream().map(Mission::itinerary).toList()), (System.nanoTime() - startNs) / 1e9);
        }
    }

    Pace validation() {
        return validation;
    }
}
