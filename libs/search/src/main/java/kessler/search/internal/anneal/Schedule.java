package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;

/**
 * How an anneal tightens as its progress goes from 0 to 1. It cools geometrically, and at last keeps every limit.
 *
 * <p>Which planes a campaign visits, and when, sets at about the price of a launch, and the order of the stops at a
 * fiftieth of that.
 */
record Schedule(double hot, double cold) {
    /** The last stage goes on down to this share of the cold, so that campaigns which differ little can be ranked. */
    private static final double QUENCH = 0.01;

    /** A part of an anneal, in so many iterations in all. */
    List<AnnealTask.Stage> between(long iterations, double from, double to) {
        double firmFrom = HEURISTICS.cooling().firmFrom();
        if (to <= firmFrom || from >= firmFrom) {
            return List.of(stage(iterations, from, to));
        }
        long soft = (long) ((double) iterations * (firmFrom - from) / (to - from));
        return List.of(stage(soft, from, firmFrom), stage(iterations - soft, firmFrom, to));
    }

    private AnnealTask.Stage stage(long iterations, double from, double to) {
        return new AnnealTask.Stage(
                iterations,
                temperature(from),
                to == 1 ? QUENCH * cold : temperature(to),
                to > HEURISTICS.cooling().firmFrom(),
                0);
    }

    private double temperature(double progress) {
        return hot * Math.pow(cold / hot, Math.min(1, progress));
    }
}
