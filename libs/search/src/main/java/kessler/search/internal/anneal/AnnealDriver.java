package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.Termination;

/** Takes campaigns down the {@link Schedule}, stage by stage, within a part of the run's limit. */
final class AnnealDriver {
    private static final int QUICK_STAGES = 5;
    private static final int SLOW_STAGES = 50;

    /** A shorter stage would be mostly messages. */
    private static final double LEAST_STAGE_S = 0.3;

    /** Of an anneal's time. A last stage that ends sooner was sized before the workers' pace was known, and is run again. */
    private static final double LEAST_USED_SHARE = 0.6;

    private final SearchRun run;
    private final Termination termination;
    private final Schedule schedule;
    private final Generations generations;

    AnnealDriver(SearchRun run, Generations generations) {
        this.run = run;
        this.generations = generations;

        termination = run.termination();
        schedule = new Schedule(run.parameter(AnnealStrategy.HOT), run.parameter(AnnealStrategy.COLD));
    }

    /** Each member by itself, from this progress until so much of the limit is used. They keep their order. */
    List<Member> apart(String phase, List<Member> members, double progress, double end) {
        return apart(phase, members, progress, end, stage -> {});
    }

    /** The same, with a listener that hears of each stage but the last. */
    List<Member> apart(
            String phase, List<Member> members, double progress, double end, Consumer<List<Member>> listener) {
        return cool(phase, members, progress, end, QUICK_STAGES, (same, reached) -> {
            listener.accept(same);
            return same;
        });
    }

    /** The same in finer stages. After each, the members and the progress give the next generation. */
    List<Member> together(
            List<Member> members, double progress, double end, BiFunction<List<Member>, Double, List<Member>> breed) {
        return cool(Generations.SEARCH, members, progress, end, (int) Math.ceil(SLOW_STAGES * (1 - progress)), breed);
    }

    /** These campaigns with their prices, after the shortest firm anneal. */
    List<Member> firmed(List<Member> members) {
        return apart(Generations.SEARCH, members, HEURISTICS.cooling().firmFrom(), termination.used());
    }

    Schedule schedule() {
        return schedule;
    }

    /** Never before the first result, or the run would have none. */
    boolean mustStop() {
        return generations.hasAny()
                && (run.stopRequested()
                        || termination.leftS() < run.flights().policy().leastReserveS());
    }

    private List<Member> cool(
            String phase,
            List<Member> start,
            double startProgress,
            double end,
            int stageCount,
            BiFunction<List<Member>, Double, List<Member>> breed) {
        List<Member> members = start;
        double begin = termination.used();
        double span = Math.max(end - begin, termination.isTimed() ? 0.1 : 1);
        double stride = termination.isTimed() ? Math.max(LEAST_STAGE_S, span / stageCount) : 1;
        double progress = startProgress;
        while (progress < 1 && !mustStop()) {
            double next = startProgress + (1 - startProgress) * (termination.used() + stride - begin) / span;
            // A last stage that is much shorter than the others would cost a whole round of messages.
            next = next + (next - progress) / 4 > 1 ? 1 : next;
            List<AnnealTask.Stage> course =
                    schedule.between(generations.iterations(members.size(), stride), progress, next);
            members = generations.advance(phase, members, Collections.nCopies(members.size(), course), this::mustStop);
            double usedShare = (termination.used() - begin) / span;
            double reached = startProgress + (1 - startProgress) * usedShare;
            progress = next == 1 && usedShare > LEAST_USED_SHARE ? 1 : Math.min(reached, 0.99);
            if (progress < 1) {
                members = breed.apply(members, progress);
            }
        }
        return members;
    }
}
