package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import kessler.search.internal.model.Heuristics;
import kessler.search.internal.timing.Legs;

/**
 * How an anneal tightens as its progress goes from 0 to 1.
 *
 * <p>Besides the temperature, there is a cap on what any leg is taken to cost. While it is low, a mission can jump
 * between planes cheaply, and the campaign's whole shape stays fluid. As it rises the jumps must give way to real legs.
 */
record Schedule(double hot, double cold) {
    AnnealTask.Stage stage(long iterations, double from, double to) {
        Heuristics.Cooling cooling = HEURISTICS.cooling();
        double level = Math.floor((from + to) / 2 / cooling.trueFrom() * cooling.caps());
        double capMps = level >= cooling.caps() || to == 1
                ? Legs.NO_CAP_MPS
                : Math.rint(cooling.firstCapMps()
                        * Math.pow(cooling.lastCapMps() / cooling.firstCapMps(), level / (cooling.caps() - 1)));
        return new AnnealTask.Stage(iterations, temperature(from), temperature(to), to > cooling.firmFrom(), 0, capMps);
    }

    private double temperature(double progress) {
        return hot
                * Math.pow(
                        cold / hot,
                        Math.pow(Math.min(1, progress), HEURISTICS.cooling().lingering()));
    }
}
