package kessler.search.internal.paper;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.search.internal.SearchRun;
import kessler.search.internal.Strategy;
import kessler.search.internal.anneal.AnnealStrategy;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Parameter;

/** What the paper's strategies share: the parameters of the beam search, and their limits. */
public abstract class PaperStrategy implements Strategy {
    /** A whole campaign must fit one task's result, and be found in the time of one. */
    private static final int MOST_CONCURRENT = 16;

    private final String name;
    private final String summary;
    private final List<Parameter> parameters;

    PaperStrategy(String name, String summary, List<Parameter> own) {
        this.name = name;
        this.summary = summary;
        parameters = Stream.concat(own.stream(), Stream.of(Tuning.DAY, Tuning.LEG, Tuning.RESERVE))
                .toList();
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
    public final String name() {
        return name;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public void check(SearchProblem problem, Map<String, Double> given) {
        if (!problem.committed().isEmpty()) {
            throw new InputException("strategy " + name
                    + " builds every mission from a new launch, and so cannot plan for in_orbit, for"
                    + " sequences, or for fixed_missions that need new dates. Use the strategy " + AnnealStrategy.NAME);
        }
        if (problem.rules().concurrentMissions() > MOST_CONCURRENT) {
            throw new InputException("strategy " + name + " plans at most " + MOST_CONCURRENT
                    + " missions at once, and the rules allow "
                    + problem.rules().concurrentMissions()
                    + ". Lower concurrent_missions, or use the strategy " + AnnealStrategy.NAME);
        }
    }

    /** Unrelated for neighbouring seeds of runs, whose attempts count up from it. */
    static long firstSeed(SearchRun run) {
        return new SplittableRandom(run.options().seed()).nextLong();
    }
}
