package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;
import java.util.stream.IntStream;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.timing.Legs;

/**
 * How an anneal tightens as its progress goes from 0 to 1.
 *
 * <p>Besides the temperature, there is a cap on what any leg is taken to cost. While it is low, a mission can jump
 * between planes cheaply, and the campaign's whole shape stays fluid. As it rises the jumps must give way to real legs.
 */
record Schedule(double hot, double cold) {
    private static final int STAGES = 14;
    private static final int LEAST_ITERATIONS = 25;

    /** The last stage goes on down to this share of the cold, so that campaigns which differ little can be ranked. */
    private static final double QUENCH = 0.01;

    /** A part of an anneal, in so many iterations in all. The last stage of an anneal is firm, and has no cap. */
    List<AnnealTask.Stage> between(long iterations, double from, double to) {
        int count = (int) Math.max(1, Math.min(iterations / LEAST_ITERATIONS, Math.round(STAGES * (to - from))));
        return IntStream.range(0, count)
                .mapToObj(index -> stage(
                        iterations / count,
                        from + (to - from) * index / count,
                        index + 1 == count ? to : from + (to - from) * (index + 1) / count))
                .toList();
    }

    private AnnealTask.Stage stage(long iterations, double from, double to) {
        Heuristics.Cooling cooling = HEURISTICS.cooling();
        double level = Math.floor((from + to) / 2 / cooling.trueFrom() * cooling.caps());
        double capMps = level >= cooling.caps() || to == 1
                ? Legs.NO_CAP_MPS
                : Math.rint(cooling.firstCapMps()
                        * Math.pow(cooling.lastCapMps() / cooling.firstCapMps(), level / (cooling.caps() - 1)));
        return new AnnealTask.Stage(
                iterations,
                temperature(from),
                to == 1 ? QUENCH * cold : temperature(to),
                to > cooling.firmFrom(),
                0,
                capMps);
    }

    private double temperature(double progress) {
        return hot
                * Math.pow(
                        cold / hot,
                        Math.pow(Math.min(1, progress), HEURISTICS.cooling().lingering()));
    }
}
