package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kessler.orbits.InputException;
import kessler.search.PlanRequest;
import kessler.search.StrategyInfo;
import kessler.search.StrategyInfo.Parameter;
import kessler.search.internal.Job;
import kessler.search.internal.Strategy;

/** What the paper's strategies share: their tasks, the parameters of the beam search, and their limits. */
public abstract class PaperStrategy implements Strategy {
    /** A whole campaign must fit one task's result, and be found in the time of one. */
    private static final int MOST_CONCURRENT = 8;

    private final StrategyInfo info;

    PaperStrategy(String name, String summary, List<Parameter> own) {
        List<Parameter> parameters = new ArrayList<>(own);
        parameters.addAll(List.of(Tuning.DAY, Tuning.LEG, Tuning.RESERVE));
        info = new StrategyInfo(name, summary, List.copyOf(parameters));
    }

    public static List<Strategy> all() {
        return List.of(
                new BeamStrategy(),
                IncrementalStrategy.greedy(),
                IncrementalStrategy.beam(),
                CoverStrategy.programme(),
                CoverStrategy.greedy(),
                CoverStrategy.hybrid());
    }

    @Override
    public final StrategyInfo info() {
        return info;
    }

    @Override
    public final Map<String, Routine> routines() {
        return Map.of(Beams.KIND, Beams::run, Incremental.KIND, Incremental::run);
    }

    @Override
    public void check(PlanRequest request) {
        if (request.rules().concurrentMissions() > MOST_CONCURRENT) {
            throw new InputException("strategy " + info.name() + " plans at most " + MOST_CONCURRENT
                    + " missions at once, and the rules allow "
                    + request.rules().concurrentMissions()
                    + ". Lower concurrent_missions, or use the strategy " + PlanRequest.DEFAULT_STRATEGY);
        }
    }

    /** Unrelated for neighbouring seeds of jobs, whose attempts count up from it. */
    static long firstSeed(Job job) {
        return new SplittableRandom(job.request().seed()).nextLong();
    }
}
