package kessler.search.internal.flight;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.FlownMissions;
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

    /** Infinite while there is no campaign. */
    public double costMeur() {
        return costMeur;
    }

    public List<Mission> newMissions() {
        return missions.stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .toList();
    }

    /**
     * Offers those of an earlier campaign's missions that can still stand as they are, or just the fixed missions.
     *
     * @return whether that was all of them, and they were accepted
     */
    public boolean offerGiven(List<Mission> given) {
        List<Mission> fresh = given.stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .toList();
        List<Itinerary> plans = FlownMissions.plans(problem, fresh);
        List<Mission> usable = fresh.stream()
                .filter(mission -> plans.contains(problem.planOf(mission))
                        && FlownMissions.whyStale(problem, mission).isEmpty())
                .distinct()
                .toList();
        offer(usable);
        return missions.containsAll(fresh);
    }

    /** Keeps a campaign of these new missions and the fixed ones, if it is the cheapest so far and is accepted. */
    void offer(List<Mission> fresh) {
        List<Mission> all = Stream.concat(problem.rules().fixedMissions().stream(), fresh.stream())
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList();
        double offeredMeur = problem.costMeur(all);
        if (!all.isEmpty()
                && (offeredMeur < costMeur || (offeredMeur == costMeur && savesDeltaV(all)))
                && SearchProblem.removedBy(all).containsAll(problem.requiredIds())) {
            List<Itinerary> unseen = all.stream()
                    .filter(mission -> !missions.contains(mission))
                    .map(Mission::itinerary)
                    .toList();
            long startNs = System.nanoTime();
            if (host.accepts(all)) {
                missions = all;
                costMeur = offeredMeur;
            }
            validation.learn(Pace.workOf(unseen), (System.nanoTime() - startNs) / 1e9);
        }
    }

    /** A servicer in orbit costs nothing, so under the earth model Δv decides between campaigns of one cost. */
    private boolean savesDeltaV(List<Mission> other) {
        return problem.rules().isEarth()
                && other.stream().mapToDouble(Mission::deltaVMps).sum()
                        < missions.stream().mapToDouble(Mission::deltaVMps).sum();
    }

    Pace validation() {
        return validation;
    }
}
