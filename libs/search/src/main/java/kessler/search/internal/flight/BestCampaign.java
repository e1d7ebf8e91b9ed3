package kessler.search.internal.flight;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.Figures;
import kessler.search.internal.model.FlownMissions;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.JobObserver;

/** The best flown campaign that the observer has accepted. */
public final class BestCampaign {
    private final SearchProblem problem;
    private final JobObserver observer;
    private final Figures figures;
    private List<Mission> missions = List.of();
    private double lossMeur = Double.POSITIVE_INFINITY;

    BestCampaign(SearchProblem problem, JobObserver observer, Figures figures) {
        this.problem = problem;
        this.observer = observer;
        this.figures = figures;
    }

    /** In order of launch, the fixed ones included; empty if there is no campaign yet. */
    public List<Mission> missions() {
        return missions;
    }

    /** Infinite while there is no campaign. */
    public double lossMeur() {
        return lossMeur;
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
                .filter(mission -> plans.contains(mission.itinerary())
                        && FlownMissions.whyStale(problem, mission).isEmpty())
                .distinct()
                .toList();
        offer(usable);
        return missions.containsAll(fresh);
    }

    /** Keeps a campaign of these new missions and the fixed ones, if it is a gain and is accepted. */
    void offer(List<Mission> fresh) {
        List<Mission> all = withFixed(fresh);
        if (isGain(all) && observer.flown(all)) {
            long added =
                    all.stream().filter(mission -> !missions.contains(mission)).count();
            missions = all;
            lossMeur = problem.costs().lossMeur(all);
            figures.add(Figures.MISSIONS_VALIDATED, (double) added);
        }
    }

    private List<Mission> withFixed(List<Mission> fresh) {
        return Stream.concat(problem.rules().fixedMissions().stream(), fresh.stream())
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList();
    }

    private boolean isGain(List<Mission> all) {
        double offeredMeur = problem.costs().lossMeur(all);
        return !all.isEmpty()
                && (offeredMeur < lossMeur || (offeredMeur == lossMeur && savesDeltaV(all)))
                && SearchProblem.removedBy(all).containsAll(problem.requiredIds());
    }

    /** A servicer in orbit costs nothing, so where there is one, Δv decides between campaigns of one cost. */
    private boolean savesDeltaV(List<Mission> other) {
        return other.stream().anyMatch(mission -> !mission.isLaunched())
                && other.stream().mapToDouble(Mission::deltaVMps).sum()
                        < missions.stream().mapToDouble(Mission::deltaVMps).sum();
    }
}
