package kessler.search;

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
        RequestCheck.check(request, Strategies.named(request.strategy()).info());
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
}
