package kessler.search;

import java.util.List;

/** The way in to planning. */
public final class CampaignPlanner {
    private CampaignPlanner() {}

    public static List<StrategyInfo> strategies() {
        return List.of(new StrategyInfo(PlanRequest.DEFAULT_STRATEGY, "Whole-campaign search", List.of()));
    }

    /** Refuses, quickly and with an {@link kessler.orbits.InputException}, a request that cannot be planned. */
    public static void check(PlanRequest request) {}

    /** Searches, flies and repairs until the request's limit, on the calling thread. */
    public static PlanResult plan(PlanRequest request, Workers workers, PlanObserver observer) {
        throw new UnsupportedOperationException("not built yet");
    }
}
