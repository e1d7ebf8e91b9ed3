package kessler.search;

import java.util.Comparator;
import java.util.List;
import kessler.search.internal.GivenCampaign;
import kessler.search.internal.Job;
import kessler.search.internal.RequestCheck;
import kessler.search.internal.Strategies;
import kessler.search.internal.Strategy;

/** The way in to planning. */
public final class CampaignPlanner {
    private CampaignPlanner() {}

    public static List<StrategyInfo> strategies() {
        return Strategies.ALL.stream().map(Strategy::info).toList();
    }

    /** Refuses, quickly and with an {@link kessler.orbits.InputException}, a request that cannot be planned. */
    public static void check(PlanRequest request) {
        Strategy strategy = Strategies.named(request.strategy());
        RequestCheck.check(request, strategy.info());
        strategy.check(request);
    }

    /** Searches, flies and repairs until the request's limit, on the calling thread. */
    public static PlanResult plan(PlanRequest request, Workers workers, PlanObserver observer) {
        check(request);
        Strategy strategy = Strategies.named(request.strategy());
        Job job = new Job(request, strategy.info(), workers, observer);
        job.offer(GivenCampaign.usablePart(job.problem(), request.startFrom()));
        if (job.problem().mostLaunches() > 0) {
            strategy.plan(job);
        }
        return job.result();
    }

    /**
     * Searches as {@link #plan} does, but flies nothing. The result is an estimate, which flight may not bear out.
     *
     * @return the new missions of the best campaign, in order of launch
     */
    public static List<Candidate> estimate(PlanRequest request, Workers workers, PlanObserver observer) {
        check(request);
        Strategy strategy = Strategies.named(request.strategy());
        Job job = new Job(request, strategy.info(), workers, observer);
        job.ground();
        if (job.problem().mostLaunches() > 0) {
            strategy.plan(job);
        }
        return job.bestEstimate().stream()
                .sorted(Comparator.comparingDouble(
                        mission -> mission.itinerary().startMjd2000()))
                .toList();
    }
}
