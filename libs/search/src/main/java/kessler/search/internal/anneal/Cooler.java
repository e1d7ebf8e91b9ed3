package kessler.search.internal.anneal;

import java.util.List;
import java.util.function.BiFunction;
import kessler.search.internal.Allowance;
import kessler.search.internal.Job;
import kessler.search.internal.anneal.Slice.Member;

/** Takes campaigns down the {@link Cooling}, slice by slice, within a part of the job's allowance. */
final class Cooler {
    private static final int QUICK_SLICES = 10;
    private static final int SLOW_SLICES = 50;

    private final Job job;
    private final Allowance allowance;
    private final Cooling cooling;
    private final Generations generations;
    private final Finish finish;

    Cooler(Job job, Generations generations, Finish finish) {
        this.job = job;
        this.generations = generations;
        this.finish = finish;
        allowance = job.allowance();
        cooling = new Cooling(job.parameter("hot"), job.parameter("cold"));
    }

    /** Each member by itself, from this progress until so much of the allowance is used. They keep their order. */
    List<Member> apart(String phase, List<Member> members, double progress, double end) {
        return cool(phase, members, progress, end, QUICK_SLICES, (same, reached) -> same);
    }

    /** The same in finer slices. After each, the members and the progress give the next generation. */
    List<Member> together(
            List<Member> members, double progress, double end, BiFunction<List<Member>, Double, List<Member>> breed) {
        return cool("search", members, progress, end, (int) Math.ceil(SLOW_SLICES * (1 - progress)), breed);
    }

    /** Never before the first result, or the job would have none. */
    boolean mustStop() {
        return generations.hasAny() && (job.stopRequested() || allowance.leftS() < finish.leastReserveS());
    }

    private List<Member> cool(
            String phase,
            List<Member> start,
            double startProgress,
            double end,
            int sliceCount,
            BiFunction<List<Member>, Double, List<Member>> breed) {
        List<Member> members = start;
        double begin = allowance.used();
        double span = Math.max(end - begin, allowance.isTimed() ? 0.1 : 1);
        double stride = allowance.isTimed() ? Math.max(0.3, span / sliceCount) : 1;
        double progress = startProgress;
        while (progress < 1 && !mustStop()) {
            double next = startProgress + (1 - startProgress) * (allowance.used() + stride - begin) / span;
            // A last slice that is much shorter than the others would cost a whole round of messages.
            next = next + (next - progress) / 4 > 1 ? 1 : next;
            Slice slice = cooling.slice(generations.iterations(members.size(), stride), progress, next);
            members = generations.advance(phase, members, slice, this::mustStop);
            double reached = startProgress + (1 - startProgress) * (allowance.used() - begin) / span;
            progress = next == 1 ? 1 : Math.min(reached, 0.99);
            if (progress < 1) {
                members = breed.apply(members, progress);
            }
        }
        return members;
    }
}
