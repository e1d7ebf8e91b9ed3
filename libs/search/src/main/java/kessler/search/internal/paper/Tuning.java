package kessler.search.internal.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import kessler.search.SearchTask;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.Job;

/**
 * The parameters of the beam search, which every strategy here has.
 *
 * @param dayMps what a day of the calendar counts for in the ranking
 * @param legMps the dearest leg to try
 * @param reserve the share of the tank's Δv that is kept for errors of the estimates
 */
record Tuning(int width, double dayMps, double legMps, double reserve) {
    static final Parameter DAY =
            new Parameter("dayMps", "The Δv that a day counts for when partial missions are ranked", 4, 0, 1000, false);
    static final Parameter LEG = new Parameter("legMps", "The dearest leg to try, in m/s", 2500, 1, 10_000, false);
    static final Parameter RESERVE =
            new Parameter("reserve", "The share of the Δv kept for errors of the estimates", 0.03, 0, 0.5, false);

    private static final String WIDTH = "width";

    static Parameter width(int usual) {
        return new Parameter(WIDTH, "Partial missions kept at each level of the beam search", usual, 1, 1000, true);
    }

    static Tuning of(Job job) {
        return of(job, (int) job.parameter(WIDTH));
    }

    static Tuning of(Job job, int width) {
        return new Tuning(width, job.parameter(DAY.name()), job.parameter(LEG.name()), job.parameter(RESERVE.name()));
    }

    static Tuning of(SearchTask task) {
        return new Tuning(
                (int) number(task, WIDTH),
                number(task, DAY.name()),
                number(task, LEG.name()),
                number(task, RESERVE.name()));
    }

    static double number(SearchTask task, String name) {
        return Objects.requireNonNull(task.parameters().get(name), name);
    }

    Tuning withMoreReserve(double share) {
        return new Tuning(width, dayMps, legMps, Math.min(RESERVE.max(), reserve + share));
    }

    /** A task that carries these parameters beside its own. */
    SearchTask task(String kind, long seed, Map<String, Number> own, List<Integer> debrisIds) {
        Map<String, Double> all = new TreeMap<>(Map.of(WIDTH, (double) width, DAY.name(), dayMps, LEG.name(), legMps));
        all.put(RESERVE.name(), reserve);
        own.forEach((name, value) -> all.put(name, value.doubleValue()));
        return new SearchTask(kind, seed, all, List.of(), debrisIds, List.of());
    }
}
